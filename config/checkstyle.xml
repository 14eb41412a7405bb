<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is Spotless's job. These rules are about size, names and likely mistakes. -->
<module name="Checker">
  <module name="FileLength">
    <property name="max" value="400"/>
  </module>
  <module name="TreeWalker">
    <module name="MethodLength">
      <property name="max" value="70"/>
    </module>
    <module name="NestedIfDepth">
      <property name="max" value="2"/>
    </module>
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="RedundantImport"/>
    <module name="NeedBraces"/>
    <module name="OneStatementPerLine"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="EmptyCatchBlock"/>
    <module name="EmptyStatement"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="StringLiteralEquality"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="UnusedLocalVariable"/>
    <module name="ModifierOrder"/>
    <module name="OneTopLevelClass"/>
    <module name="UpperEll"/>
    <!-- Bans everyday words that have a standard term. The exceptions are stored keys and mathematical terms. -->
    <module name="IllegalIdentifierName">
      <property name="format"
                value="(?x) ^(?: mattersMost | workingFolder | wholeGraphDegrees | .*(?:LeastSquares|AtLeast|AtMost).* | (?! .*
                       (?: ^ | (?&lt;=_) | (?&lt;=[a-z0-9])(?=[A-Z]) )
                       (?i: (?:folder|patience|wanted|usual|most|least|mend|fault|rival|those|dearer|scratch|whole|luck|heading|entrant) s? )
                       (?: $ | _ | (?&lt;=[a-z])[A-Z0-9] ) ) .* )$"/>
      <message key="name.invalidPattern" value="''{0}'' has an everyday word; use the standard term, such as directory, timeout, expected or max"/>
    </module>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="MemberName"/>
    <module name="ParameterName"/>
    <module name="LocalVariableName"/>
    <module name="ConstantName"/>
    <module name="RecordComponentName"/>
  </module>
</module>
