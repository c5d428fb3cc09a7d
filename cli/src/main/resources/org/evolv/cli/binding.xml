<apply><power/>{{#firstForm}}
                    <apply><times/>
                      <ci>K{{gene}}</ci>
                      <apply><plus/>
                        <cn type="integer">1</cn>
                        <apply><times/>
                          <ci>inducer_{{regulator}}</ci>
                          <apply><minus/><ci>s{{regulator}}</ci><cn type="integer">1</cn></apply>
                        </apply>
                      </apply>
                    </apply>{{/firstForm}}{{^firstForm}}
                    <apply><plus/>
                      <ci>K{{gene}}</ci>
                      <apply><times/>
                        <ci>inducer_{{regulator}}</ci>
                        <apply><minus/>
                          <apply><times/><ci>s{{regulator}}</ci><ci>K{{gene}}</ci></apply>
                          <ci>K{{gene}}</ci>
                        </apply>
                      </apply>
                    </apply>{{/firstForm}}
                    <cn type="integer">2</cn>
                  </apply>
