package org.analab.dsl.language

import groovy.transform.CompileStatic
import java.nio.file.Path
import org.analab.analysis.Analysis
import org.analab.core.AnalabException
import org.analab.core.Text
import org.analab.dsl.picture.Screen
import org.analab.dsl.session.Installation
import org.analab.dsl.word.Option
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word
import org.analab.plot.option.Chart
import org.analab.plot.Animation
import org.analab.plot.Figure
import org.analab.plot.option.PlotOption
import org.analab.report.Provenance
import org.analab.report.Report

/** The words that draw pictures and write reports. */
@CompileStatic
class PlotWords extends Vocabulary {
    private static final List<Option> OPTIONS = PlotOption.ALL.collect { PlotOption option ->
        String takes = option.offers() == Type.BOOLEAN.offers() ? Type.BOOLEAN : "like ${option.example()}"
        Option.of(option.name(), Type.of(Object, takes).offering(option.offers() as String[]),
                "For ${option.scope()}: ${option.meaning() - "$takes, for "}.")
    }

    private static final Word PLOT = Word.of('plot', Topic.RESULTS, 'Draws a result, a field or a table.')
            .details('''Writes a .png, .svg or .pdf file. With no file name it opens a window, or where there is no
                    display draws in the terminal and writes a new PNG. Several things make panels, and those of one
                    kind share a colour scale.''')
            .forms('plot THING', 'plot THING, FILE', 'plot([THING, ...], FILE)', 'plot([TITLE: THING, ...], FILE)')
            .options(OPTIONS)
            .example("a = analyze oi\nplot a, 'temperature.png', show: ['analysis', 'increment']")

    private static final Word CHART = Word.of('chart', Topic.RESULTS, 'Gives one panel its own plot options.')
            .details('It draws nothing: use it as one panel of a plot, over: another plot, or in a report.')
            .forms('chart(THING, OPTION: VALUE, ...)')
            .options(OPTIONS.findAll { !(it.name() in ['size', 'columns']) })
            .example("plot([chart([1, 4, 9], title: 'Line'), chart([1, 4, 9], style: 'bars')], 'two.png')")

    private static final Word ANIMATE = Word.of('animate', Topic.RESULTS, 'Shows things in turn, as a GIF.')
            .details('''It takes a cycle, a list of fields or results, a sweep, or the result of an iterative scheme,
                    whose iterates it shows. All frames have one colour scale. It has the options of plot.''')
            .forms('animate THINGS', 'animate THINGS, FILE')
            .option('fps', Type.number('a number from 0.1 to 50', (double n) -> n >= 0.1d && n <= 50), 3,
                    'The frames in a second.')
            .option('every', Type.COUNT, 1, '2 takes every second frame, and so on.')
            .options(OPTIONS)
            .example("animate sweep(length: [100.km, 200.km, 400.km]), 'lengths.gif'")

    private static final Word EXPLORE = Word.of('explore', Topic.RESULTS, 'Opens a window with sliders on a result.')
            .details('''The map and its cross-validation score follow the lengths, the sigmas and the scheme. A click
                    explains a place, withholds a station or plants an observation. Closing the window prints the
                    lines that make what was on screen, and gives that result. The declarations stay as they were.''')
            .forms('explore RESULT')
            .example("a = analyze oi\nif (param('window', false)) explore a")

    private static final Word REPORT = Word.of('report', Topic.RESULTS, 'Writes one self-contained HTML page.')
            .details('''It shows the results, plots, tables and paragraphs in the order given, then the inputs with
                    their checksums, and the script. Text is Markdown, with TeX formulas between dollar signs.''')
            .forms('report FILE, ITEM, ...')
            .option('title', Type.TEXT, "The heading of the page; the file's name if not given.")
            .example("a = analyze oi\nreport 'lab.html', 'HVN is rejected.', a, title: 'A first analysis'")

    private final Screen screen = new Screen(System.getenv())

    /** Left to itself, Groovy would take a lone map, or the first row of a lone list, for the options. */
    Figure plot(Object thing) {
        plot([:], (thing == null || thing instanceof Map ? titled((Map) thing) : thing) as Object)
    }

    Figure plot(Map given, Object first, Object... more) {
        List things = [first, *(more ?: [])]
        Object last = things.last()
        boolean named = last instanceof CharSequence || last instanceof Path || last instanceof File
        if (given == null || (named && things.size() == 1)) {
            return plot([:], titled(given), things as Object[])
        }
        List drawn = named ? things.init() : things
        drawn = drawn.collect { Captions.spelt(it) }
        Figure figure = Figure.of(drawn.size() == 1 ? drawn.first() : drawn, options(PLOT, given), session.experiment)
        if (named) {
            figure.write(session.output(last.toString()))
            announce(last.toString())
            Screen.showInline(session, 'png', figure::png, figure.title)
        } else {
            screen.show(figure, session)
        }
        session.quietly(figure)
    }

    /** As with plot, Groovy would take a lone map for the options. */
    Animation animate(Object things) {
        animate([:], things, null)
    }

    Animation animate(Map given, Object things) {
        boolean named = things instanceof CharSequence || things instanceof Path || things instanceof File
        boolean captioned = named && !ANIMATE.optionNames().containsAll(given.keySet())
        captioned ? animate([:], given, things) : animate(given, things, null)
    }

    Animation animate(Map given, Object things, Object file) {
        Map<String, Object> all = options(ANIMATE, given)
        Options own = ANIMATE.check(all.subMap('fps', 'every'))
        Path path = file == null ? null : session.output(Type.TEXT.check('The file of animate', file).toString())
        if (path != null) {
            Animation.requireGif(path)
        }
        Animation animation = Animation.of(Captions.spelt(things), all.findAll { it.key !in ['fps', 'every'] },
                session.experiment, own.integer('every'), own.number('fps'))
        if (path == null) {
            screen.show(animation, session)
        } else {
            animation.write(path)
            announce(file.toString())
            Screen.showInline(session, 'gif', animation::gif, animation.title)
        }
        session.quietly(animation)
    }

    Analysis explore(Map given, Analysis result) {
        EXPLORE.check(given)
        SchemeWords schemes = words(SchemeWords)
        session.quietly(screen.explore(result,
                [schemes.oi(), schemes.blue(), schemes.psas(), schemes.cvt(), schemes.van()], session))
    }

    Chart chart(Object thing) {
        chart([:], thing)
    }

    Chart chart(Map given, Object thing) {
        Chart.of(Captions.spelt(thing), options(CHART, given))
    }

    void report(Map given, CharSequence file, Object... items) {
        Path page = session.output(file.toString())
        String title = REPORT.check(given).find('title', String).orElse("$page.fileName".replaceFirst(/\.\w+$/, ''))
        Report.write(page, title, items == null ? [null] : items.toList(),
                new Provenance(session.experiment, session.script, session.parameters.given(), session.inputs,
                        "Analab ${Installation.version()}"))
        announce(file.toString())
    }

    private static Map titled(Map things) {
        if (!things || things.values().every { it instanceof CharSequence || it instanceof Number }) {
            throw new AnalabException("plot needs something to draw${things == null ? ', and was given null' : ''}.",
                    "Write it like plot a, 'a.png'.")
        }
        things
    }

    private static Map<String, Object> options(Word word, Map given) {
        word.requireKnown(given.keySet())
        given.collectEntries { name, value -> [name.toString(), Captions.spelt(value)] }
    }

    private void announce(String file) {
        session.out.println("Wrote ${Text.safe(file)}")
    }
}
