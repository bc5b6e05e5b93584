<?xml version="1.0" encoding="UTF-8"?>
<!-- The rules for all Groovy: source, specs and scripts. -->
<ruleset xmlns="http://codenarc.org/ruleset/1.0">
  <rule class="org.codenarc.rule.basic.AssignmentInConditionalRule"/>
  <rule class="org.codenarc.rule.basic.BigDecimalInstantiationRule"/>
  <rule class="org.codenarc.rule.basic.BitwiseOperatorInConditionalRule"/>
  <rule class="org.codenarc.rule.basic.BrokenNullCheckRule"/>
  <rule class="org.codenarc.rule.basic.BrokenOddnessCheckRule"/>
  <rule class="org.codenarc.rule.basic.ComparisonOfTwoConstantsRule"/>
  <rule class="org.codenarc.rule.basic.ComparisonWithSelfRule"/>
  <rule class="org.codenarc.rule.basic.ConstantAssertExpressionRule"/>
  <rule class="org.codenarc.rule.basic.ConstantIfExpressionRule"/>
  <rule class="org.codenarc.rule.basic.ConstantTernaryExpressionRule"/>
  <rule class="org.codenarc.rule.basic.DeadCodeRule"/>
  <rule class="org.codenarc.rule.basic.DoubleNegativeRule"/>
  <rule class="org.codenarc.rule.basic.DuplicateCaseStatementRule"/>
  <rule class="org.codenarc.rule.basic.DuplicateMapKeyRule"/>
  <rule class="org.codenarc.rule.basic.DuplicateSetValueRule"/>
  <rule class="org.codenarc.rule.basic.EmptyCatchBlockRule"/>
  <rule class="org.codenarc.rule.basic.EmptyElseBlockRule"/>
  <rule class="org.codenarc.rule.basic.EmptyFinallyBlockRule"/>
  <rule class="org.codenarc.rule.basic.EmptyForStatementRule"/>
  <rule class="org.codenarc.rule.basic.EmptyIfStatementRule"/>
  <rule class="org.codenarc.rule.basic.EmptySwitchStatementRule"/>
  <rule class="org.codenarc.rule.basic.EmptyTryBlockRule"/>
  <rule class="org.codenarc.rule.basic.EqualsAndHashCodeRule"/>
  <rule class="org.codenarc.rule.basic.EqualsOverloadedRule"/>
  <rule class="org.codenarc.rule.basic.RandomDoubleCoercedToZeroRule"/>
  <rule class="org.codenarc.rule.basic.ReturnFromFinallyBlockRule"/>
  <rule class="org.codenarc.rule.basic.ThrowExceptionFromFinallyBlockRule"/>
  <rule class="org.codenarc.rule.braces.ElseBlockBracesRule"/>
  <rule class="org.codenarc.rule.braces.ForStatementBracesRule"/>
  <rule class="org.codenarc.rule.braces.IfStatementBracesRule"/>
  <rule class="org.codenarc.rule.braces.WhileStatementBracesRule"/>
  <rule class="org.codenarc.rule.exceptions.ExceptionNotThrownRule"/>
  <rule class="org.codenarc.rule.exceptions.MissingNewInThrowStatementRule"/>
  <rule class="org.codenarc.rule.imports.DuplicateImportRule"/>
  <rule class="org.codenarc.rule.imports.ImportFromSamePackageRule"/>
  <rule class="org.codenarc.rule.imports.ImportFromSunPackagesRule"/>
  <rule class="org.codenarc.rule.imports.UnnecessaryGroovyImportRule"/>
  <rule class="org.codenarc.rule.imports.UnusedImportRule"/>
  <rule class="org.codenarc.rule.naming.ClassNameRule"/>
  <rule class="org.codenarc.rule.naming.ClassNameSameAsFilenameRule"/>
  <rule class="org.codenarc.rule.naming.PackageNameRule"/>
  <rule class="org.codenarc.rule.formatting.ConsecutiveBlankLinesRule"/>
  <rule class="org.codenarc.rule.formatting.FileEndsWithoutNewlineRule"/>
  <rule class="org.codenarc.rule.formatting.TrailingWhitespaceRule"/>
  <rule class="org.codenarc.rule.convention.NoTabCharacterRule"/>
  <rule class="org.codenarc.rule.unnecessary.UnnecessarySemicolonRule"/>
  <rule class="org.codenarc.rule.unnecessary.UnnecessarySelfAssignmentRule"/>
  <rule class="org.codenarc.rule.unnecessary.UnnecessaryPublicModifierRule"/>
  <rule class="org.codenarc.rule.unused.UnusedArrayRule"/>
  <rule class="org.codenarc.rule.unused.UnusedPrivateMethodRule"/>
  <rule class="org.codenarc.rule.unused.UnusedVariableRule"/>
  <rule class="org.codenarc.rule.formatting.LineLengthRule">
    <property name="length" value="120"/>
    <!-- The rows of a data table stay whole. -->
    <property name="ignoreLineRegex" value=".* \|\|? .*"/>
  </rule>
  <rule class="org.codenarc.rule.size.ClassSizeRule">
    <property name="maxLines" value="350"/>
  </rule>
  <rule class="org.codenarc.rule.convention.CompileStaticRule">
    <property name="applyToFilesMatching" value=".*src/main/.*"/>
  </rule>
  <rule class="org.codenarc.rule.generic.IllegalRegexRule">
    <property name="name" value="NoDynamicSource"/>
    <property name="regex" value="CompileDynamic|TypeCheckingMode"/>
    <property name="applyToFilesMatching" value=".*src/main/.*"/>
  </rule>
</ruleset>
