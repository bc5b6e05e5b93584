package org.analab.dsl.language

import groovy.transform.CompileStatic

/** The base class of every script. Each line gives it the typed methods of one vocabulary. */
@CompileStatic
abstract class AnalabScript extends WordScript {
    @Delegate protected FileWords fileWords() { vocabulary(FileWords) }

    @Delegate protected GridWords gridWords() { vocabulary(GridWords) }

    @Delegate protected PlotWords plotWords() { vocabulary(PlotWords) }

    @Delegate protected SessionWords sessionWords() { vocabulary(SessionWords) }
}
