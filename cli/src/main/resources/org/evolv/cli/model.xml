<?xml version="1.0" encoding="UTF-8"?>
{{! GillesPy2 cannot read a number that has units, and libSBML warns of one that has none unless it is
    an exponent. So the rate laws hold no other numbers, and 1 is a parameter. }}
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1">
  <model id="{{id}}" name="{{name}}" substanceUnits="item" extentUnits="item" timeUnits="second" volumeUnits="litre">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>The circuit {{network}} under the model of Mugler, Ziv, Nemenman and Wiggins (arXiv:0811.2834), exported by evolv.
          Its reporter is {{reporter}}. To add an inducer, set its parameter to 1.
          The model starts at the first of the stable steady states of input 1, rounded to whole molecules, or at zero if none is listed.</p>
        <table>
          <tr><th>input</th>{{#inducers}}<th>{{switch}}</th>{{/inducers}}{{#genes}}<th>{{label}}</th>{{/genes}}</tr>
          {{#states}}
          <tr><td>{{input}}</td>{{#switches}}<td>{{.}}</td>{{/switches}}{{#levels}}<td>{{.}}</td>{{/levels}}</tr>
          {{/states}}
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
      {{#genes}}
      <species id="{{gene}}" name="{{label}}" compartment="cell" initialAmount="{{amount}}" substanceUnits="item" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
      {{/genes}}
    </listOfSpecies>
    <listOfParameters>
      <parameter id="one" value="1" units="dimensionless" constant="true"/>
      {{#parameters}}
      <parameter id="{{id}}" name="{{label}}" value="{{value}}" units="{{units}}" constant="true"/>
      {{/parameters}}
      {{#inducers}}
      <parameter id="{{switch}}" name="inducer of {{label}}: 0 absent, 1 present" value="0" units="dimensionless" constant="true"/>
      {{/inducers}}
    </listOfParameters>
    <listOfReactions>
      {{#genes}}
      <reaction id="{{make}}" reversible="false" fast="false">
        <listOfProducts>
          <speciesReference species="{{gene}}" stoichiometry="1" constant="true"/>
        </listOfProducts>
        {{#regulated}}
        <listOfModifiers>
          {{#regulators}}
          <modifierSpeciesReference species="{{.}}"/>
          {{/regulators}}
        </listOfModifiers>
        {{/regulated}}
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            {{{production}}}
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="{{decay}}" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="{{gene}}" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>{{rate}}</ci><ci>{{gene}}</ci></apply>
          </math>
        </kineticLaw>
      </reaction>
      {{/genes}}
    </listOfReactions>
  </model>
</sbml>
