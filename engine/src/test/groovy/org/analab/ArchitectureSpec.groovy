package org.analab

import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS

import com.tngtech.archunit.core.importer.ClassFileImporter
import com.tngtech.archunit.core.importer.ImportOption
import org.analab.core.Internal
import spock.lang.Shared
import spock.lang.Specification

class ArchitectureSpec extends Specification {
    static final LAYERS = [
        'core', 'linear', 'grid', 'correlation', 'covariance', 'observation', 'analysis', 'quality', 'tuning',
        'io', 'plot',
    ]

    @Shared
    def engine = new ClassFileImporter().withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages('org.analab')

    def 'every class is in a known package'() {
        expect:
        LAYERS.containsAll(engine.collect { it.packageName.tokenize('.')[2] })
    }

    def '#layer uses only the packages above it'() {
        given:
        def below = LAYERS.drop(LAYERS.indexOf(layer) + 1).collect { "org.analab.${it}.." } as String[]

        expect:
        holds noClasses().that().resideInAPackage("org.analab.${layer}..")
                .should().dependOnClassesThat().resideInAnyPackage(below)

        where:
        layer << LAYERS.init()
    }

    def 'only #owner uses #library'() {
        expect:
        holds noClasses().that().resideOutsideOfPackage("org.analab.${owner}..")
                .should().dependOnClassesThat().resideInAPackage(library)

        where:
        owner    | library
        'io'     | 'ucar..'
        'plot'   | 'org.jfree..'
        'linear' | 'org.ejml..'
    }

    def 'the engine needs no Groovy and never prints'() {
        expect:
        holds noClasses().should().dependOnClassesThat().resideInAnyPackage('groovy..', 'org.codehaus.groovy..')
        holds NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS
    }

    def 'the Java interface of the manual exists, and names no type outside itself'() {
        given:
        def table = new File('../docs/library.md').readLines('UTF-8').findAll { it.startsWith('|') }.join()
        def names = (table =~ /`(\w+)`/).collect { it[1] }
        def listed = engine.findAll { it.topLevelClass && it.simpleName in names && PUBLIC in it.modifiers }
        def promised = listed.collectMany { it.members }
                .findAll { PUBLIC in it.modifiers && !it.isAnnotatedWith(Internal) }

        expect:
        listed*.simpleName.sort() == names.sort()
        promised.findAll { member ->
            member.allInvolvedRawTypes.any { it.name.startsWith('org.analab') && !isAmong(it, listed) }
        }*.fullName == []
    }

    private static boolean isAmong(type, listed) {
        type.enclosingClass.orElse(type) in listed
    }

    private void holds(rule) {
        assert rule.allowEmptyShould(true).evaluate(engine).failureReport.details == []
    }
}
