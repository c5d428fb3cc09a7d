<apply><power/>
                    <apply><times/>
                      <ci>K{{gene}}</ci>
                      <apply><plus/>
                        <cn type="integer" sbml:units="dimensionless">1</cn>
                        <apply><times/>
                          <ci>inducer_{{regulator}}</ci>
                          <apply><minus/><ci>s{{regulator}}</ci><cn type="integer" sbml:units="dimensionless">1</cn></apply>
                        </apply>
                      </apply>
                    </apply>
                    <cn type="integer" sbml:units="dimensionless">2</cn>
                  </apply>
