<apply><power/>
                    <apply><plus/>
                      <ci>K{{gene}}</ci>
                      <apply><times/>
                        <ci>inducer_{{regulator}}</ci>
                        <apply><minus/>
                          <apply><times/><ci>s{{regulator}}</ci><ci>K{{gene}}</ci></apply>
                          <ci>K{{gene}}</ci>
                        </apply>
                      </apply>
                    </apply>
                    <cn type="integer">2</cn>
                  </apply>
