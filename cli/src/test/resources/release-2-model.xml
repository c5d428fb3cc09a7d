<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1">
  <model id="C_represses_A_represses_B_represses_C" name="repressilator (C-A-B-C)" substanceUnits="item" extentUnits="item" timeUnits="second" volumeUnits="litre">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>The gene network C-A-B-C of Mugler, Ziv, Nemenman and Wiggins (arXiv:0811.2834), exported by evolv.
          Set inducer_A, inducer_B or inducer_C to 1 to add that inducer.
          The model starts at the first of these stable steady states, rounded to whole molecules.</p>
        <table>
          <tr><th>input</th><th>inducer_A</th><th>inducer_B</th><th>inducer_C</th><th>A</th><th>B</th><th>C</th><th>G</th></tr>
          <tr><td>1</td><td>0</td><td>0</td><td>0</td><td>10.730783647581523</td><td>5.935785226830743</td><td>19.50380138678234</td><td>105.74390971499312</td></tr>
          <tr><td>2</td><td>0</td><td>0</td><td>1</td><td>14.858845185422574</td><td>3.6047738001452294</td><td>35.87038057266595</td><td>315.5904204710207</td></tr>
          <tr><td>3</td><td>0</td><td>1</td><td>0</td><td>2.83565585528005</td><td>62.91065761951078</td><td>63.93829447127839</td><td>26.24101940930114</td></tr>
          <tr><td>4</td><td>0</td><td>1</td><td>1</td><td>6.012187856984128</td><td>16.305818048735034</td><td>223.09672177629653</td><td>45.45526348386189</td></tr>
          <tr><td>5</td><td>1</td><td>0</td><td>0</td><td>14.115335289167174</td><td>43.4429409342782</td><td>9.087282902541535</td><td>243.34758424246547</td></tr>
          <tr><td>6</td><td>1</td><td>0</td><td>1</td><td>15.436241279731467</td><td>37.00774301196655</td><td>9.165171080708346</td><td>402.66522217567984</td></tr>
          <tr><td>7</td><td>1</td><td>1</td><td>0</td><td>7.96196050211592</td><td>113.40846139471782</td><td>28.60167381274478</td><td>63.376471351622634</td></tr>
          <tr><td>8</td><td>1</td><td>1</td><td>1</td><td>12.716065338997298</td><td>52.25632061992716</td><td>81.99213563046975</td><td>164.36853550336576</td></tr>
        </table>
      </body>
    </notes>
    <listOfUnitDefinitions>
      <unitDefinition id="per_second">
        <listOfUnits>
          <unit kind="second" exponent="-1" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="item_per_second">
        <listOfUnits>
          <unit kind="item" exponent="1" scale="0" multiplier="1"/>
          <unit kind="second" exponent="-1" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>
    <listOfCompartments>
      <compartment id="cell" spatialDimensions="3" size="1" units="litre" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="A" compartment="cell" initialAmount="11" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
      <species id="B" compartment="cell" initialAmount="6" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
      <species id="C" compartment="cell" initialAmount="20" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
      <species id="G" compartment="cell" initialAmount="106" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="a0" value="0.00627" units="item_per_second" constant="true"/>
      <parameter id="aA" value="0.407" units="item_per_second" constant="true"/>
      <parameter id="KA" value="29.0" units="item" constant="true"/>
      <parameter id="RA" value="0.0267" units="per_second" constant="true"/>
      <parameter id="aB" value="2.95" units="item_per_second" constant="true"/>
      <parameter id="KB" value="1.08" units="item" constant="true"/>
      <parameter id="RB" value="0.00604" units="per_second" constant="true"/>
      <parameter id="aC" value="0.191" units="item_per_second" constant="true"/>
      <parameter id="KC" value="1.2" units="item" constant="true"/>
      <parameter id="RC" value="7.06e-4" units="per_second" constant="true"/>
      <parameter id="aG" value="0.158" units="item_per_second" constant="true"/>
      <parameter id="KG" value="10.6" units="item" constant="true"/>
      <parameter id="RG" value="4.0e-4" units="per_second" constant="true"/>
      <parameter id="sA" value="4.03" units="dimensionless" constant="true"/>
      <parameter id="inducer_A" name="inducer of A: 0 absent, 1 present" value="0" units="dimensionless" constant="true"/>
      <parameter id="sB" value="26.5" units="dimensionless" constant="true"/>
      <parameter id="inducer_B" name="inducer of B: 0 absent, 1 present" value="0" units="dimensionless" constant="true"/>
      <parameter id="sC" value="6.01" units="dimensionless" constant="true"/>
      <parameter id="inducer_C" name="inducer of C: 0 absent, 1 present" value="0" units="dimensionless" constant="true"/>
    </listOfParameters>
    <listOfReactions>
      <reaction id="make_A" reversible="false" fast="false">
        <listOfProducts>
          <speciesReference species="A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="C"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><plus/>
              <ci>a0</ci>
              <apply><divide/>
                <apply><times/>
                  <ci>aA</ci>
                  <apply><power/>
                                      <apply><plus/>
                                        <ci>KA</ci>
                                        <apply><times/>
                                          <ci>inducer_C</ci>
                                          <apply><minus/>
                                            <apply><times/><ci>sC</ci><ci>KA</ci></apply>
                                            <ci>KA</ci>
                                          </apply>
                                        </apply>
                                      </apply>
                                      <cn type="integer">2</cn>
                                    </apply>
                </apply>
                <apply><plus/>
                  <apply><power/><ci>C</ci><cn type="integer">2</cn></apply>
                  <apply><power/>
                                      <apply><plus/>
                                        <ci>KA</ci>
                                        <apply><times/>
                                          <ci>inducer_C</ci>
                                          <apply><minus/>
                                            <apply><times/><ci>sC</ci><ci>KA</ci></apply>
                                            <ci>KA</ci>
                                          </apply>
                                        </apply>
                                      </apply>
                                      <cn type="integer">2</cn>
                                    </apply>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="decay_A" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>RA</ci><ci>A</ci></apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="make_B" reversible="false" fast="false">
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><plus/>
              <ci>a0</ci>
              <apply><divide/>
                <apply><times/>
                  <ci>aB</ci>
                  <apply><power/>
                                      <apply><plus/>
                                        <ci>KB</ci>
                                        <apply><times/>
                                          <ci>inducer_A</ci>
                                          <apply><minus/>
                                            <apply><times/><ci>sA</ci><ci>KB</ci></apply>
                                            <ci>KB</ci>
                                          </apply>
                                        </apply>
                                      </apply>
                                      <cn type="integer">2</cn>
                                    </apply>
                </apply>
                <apply><plus/>
                  <apply><power/><ci>A</ci><cn type="integer">2</cn></apply>
                  <apply><power/>
                                      <apply><plus/>
                                        <ci>KB</ci>
                                        <apply><times/>
                                          <ci>inducer_A</ci>
                                          <apply><minus/>
                                            <apply><times/><ci>sA</ci><ci>KB</ci></apply>
                                            <ci>KB</ci>
                                          </apply>
                                        </apply>
                                      </apply>
                                      <cn type="integer">2</cn>
                                    </apply>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="decay_B" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>RB</ci><ci>B</ci></apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="make_C" reversible="false" fast="false">
        <listOfProducts>
          <speciesReference species="C" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="B"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><plus/>
              <ci>a0</ci>
              <apply><divide/>
                <apply><times/>
                  <ci>aC</ci>
                  <apply><power/>
                                      <apply><plus/>
                                        <ci>KC</ci>
                                        <apply><times/>
                                          <ci>inducer_B</ci>
                                          <apply><minus/>
                                            <apply><times/><ci>sB</ci><ci>KC</ci></apply>
                                            <ci>KC</ci>
                                          </apply>
                                        </apply>
                                      </apply>
                                      <cn type="integer">2</cn>
                                    </apply>
                </apply>
                <apply><plus/>
                  <apply><power/><ci>B</ci><cn type="integer">2</cn></apply>
                  <apply><power/>
                                      <apply><plus/>
                                        <ci>KC</ci>
                                        <apply><times/>
                                          <ci>inducer_B</ci>
                                          <apply><minus/>
                                            <apply><times/><ci>sB</ci><ci>KC</ci></apply>
                                            <ci>KC</ci>
                                          </apply>
                                        </apply>
                                      </apply>
                                      <cn type="integer">2</cn>
                                    </apply>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="decay_C" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="C" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>RC</ci><ci>C</ci></apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="make_G" reversible="false" fast="false">
        <listOfProducts>
          <speciesReference species="G" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="C"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><plus/>
              <ci>a0</ci>
              <apply><divide/>
                <apply><times/>
                  <ci>aG</ci>
                  <apply><power/>
                                      <apply><plus/>
                                        <ci>KG</ci>
                                        <apply><times/>
                                          <ci>inducer_C</ci>
                                          <apply><minus/>
                                            <apply><times/><ci>sC</ci><ci>KG</ci></apply>
                                            <ci>KG</ci>
                                          </apply>
                                        </apply>
                                      </apply>
                                      <cn type="integer">2</cn>
                                    </apply>
                </apply>
                <apply><plus/>
                  <apply><power/><ci>C</ci><cn type="integer">2</cn></apply>
                  <apply><power/>
                                      <apply><plus/>
                                        <ci>KG</ci>
                                        <apply><times/>
                                          <ci>inducer_C</ci>
                                          <apply><minus/>
                                            <apply><times/><ci>sC</ci><ci>KG</ci></apply>
                                            <ci>KG</ci>
                                          </apply>
                                        </apply>
                                      </apply>
                                      <cn type="integer">2</cn>
                                    </apply>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="decay_G" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="G" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>RG</ci><ci>G</ci></apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
