package org.analab

import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC
import static com.tngtech.archunit.core.domain.JavaModifier.SYNTHETIC
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices

import com.tngtech.archunit.core.importer.ClassFileImporter
import org.analab.core.Internal
import spock.lang.Shared
import spock.lang.Specification

class ArchitectureSpec extends Specification {
    /** A name also stands for its sub-packages, unless they are listed themselves. */
    static final LAYERS = [
        'core', 'linear', 'grid', 'transform', 'correlation', 'covariance', 'observation', 'local',
        'analysis.preconditioner', 'model', 'problem', 'scheme', 'analysis', 'quality', 'validation', 'tuning',
        'explanation', 'cycling', 'io', 'reanalysis', 'plot', 'report',
    ]

    @Shared
    def engine = new ClassFileImporter().importUrl(Internal.protectionDomain.codeSource.location)

    def 'each package uses only the layers before its own'() {
        given:
        def uses = engine.collectMany { it.directDependenciesFromSelf }
                .findAll { it.targetClass.packageName.startsWith('org.analab') }

        expect:
        engine.findAll { layerOf(it) < 0 }*.name == []
        uses.findAll { layerOf(it.targetClass) > layerOf(it.originClass) }*.description == []
    }

    def 'no packages use each other in a circle'() {
        expect:
        holds slices().matching('org.analab.(**)').should().beFreeOfCycles()
    }

    def 'each package has at most 25 files, and a package-info that gives its door'() {
        given:
        def rooms = []
        ['src/main', '../dsl/src/main'].each { root ->
            new File(root).traverse(nameFilter: ~/[A-Z]\w*\.(java|groovy)/) { rooms << it.parentFile }
        }
        def info = { new File(it.path.replace("main${File.separator}groovy", 'main/java'), 'package-info.java') }

        expect:
        rooms.countBy { it }.findAll { it.value > 25 } == [:]
        rooms.unique().findAll { !info(it).exists() || !info(it).text.contains('{@link') } == []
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
                .findAll { PUBLIC in it.modifiers && !(SYNTHETIC in it.modifiers) && !it.isAnnotatedWith(Internal) }

        expect:
        listed*.simpleName.sort() == names.sort()
        promised.findAll { member ->
            member.allInvolvedRawTypes.any { it.name.startsWith('org.analab') && !isAmong(it, listed) }
        }*.fullName == []
    }

    private static int layerOf(type) {
        def name = type.packageName - 'org.analab.'
        LAYERS.indexOf(name in LAYERS ? name : name.tokenize('.').first())
    }

    private static boolean isAmong(type, listed) {
        type.enclosingClass.orElse(type) in listed
    }

    private void holds(rule) {
        assert rule.allowEmptyShould(true).evaluate(engine).failureReport.details == []
    }
}
