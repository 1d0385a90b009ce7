<?xml version="1.0"?>
<ruleset name="Demography Elements">
  <description>WordPress's style as far as PHP_CodeSniffer's own rules know it, with types and comments on every function.</description>
  <file>.</file>
  <arg name="extensions" value="php"/>
  <arg name="tab-width" value="4"/>
  <rule ref="Generic.Arrays.DisallowShortArraySyntax"/>
  <rule ref="Generic.CodeAnalysis.AssignmentInCondition"/>
  <rule ref="Generic.CodeAnalysis.UnusedFunctionParameter">
    <!-- A hook's arguments come in WordPress's order. -->
    <exclude name="Generic.CodeAnalysis.UnusedFunctionParameter.FoundBeforeLastUsed"/>
  </rule>
  <rule ref="Generic.ControlStructures.InlineControlStructure"/>
  <rule ref="Generic.Files.ByteOrderMark"/>
  <rule ref="Generic.Formatting.MultipleStatementAlignment"/>
  <rule ref="Generic.Functions.OpeningFunctionBraceKernighanRitchie"/>
  <rule ref="Generic.NamingConventions.UpperCaseConstantName"/>
  <rule ref="Generic.PHP.BacktickOperator"/>
  <rule ref="Generic.PHP.DeprecatedFunctions"/>
  <rule ref="Generic.PHP.NoSilencedErrors"/>
  <rule ref="Generic.PHP.RequireStrictTypes"/>
  <rule ref="Generic.PHP.Syntax"/>
  <rule ref="Generic.WhiteSpace.DisallowSpaceIndent"/>
  <rule ref="Squiz.PHP.Eval"/>
  <rule ref="Squiz.PHP.GlobalKeyword"/>
  <rule ref="Squiz.Strings.DoubleQuoteUsage.NotRequired"/>
  <rule ref="Squiz.WhiteSpace.SuperfluousWhitespace"/>
  <rule ref="Generic.WhiteSpace.ScopeIndent">
    <properties>
      <property name="tabIndent" value="true"/>
    </properties>
  </rule>
  <rule ref="Squiz.Commenting.FunctionComment">
    <!-- It wants "boolean" for bool, and does not know array<…>. -->
    <exclude name="Squiz.Commenting.FunctionComment.IncorrectParamVarName"/>
    <exclude name="Squiz.Commenting.FunctionComment.IncorrectTypeHint"/>
    <exclude name="Squiz.Commenting.FunctionComment.InvalidReturn"/>
  </rule>
</ruleset>
