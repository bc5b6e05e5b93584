package org.analab.dsl.language

import groovy.transform.CompileStatic

/** The base class of every script. Each line gives it the typed methods of one vocabulary. */
@CompileStatic
abstract class AnalabScript extends WordScript {
    @Delegate protected AlgebraWords algebraWords() { vocabulary(AlgebraWords) }

    @Delegate protected AnalysisWords analysisWords() { vocabulary(AnalysisWords) }

    @Delegate protected BackgroundWords backgroundWords() { vocabulary(BackgroundWords) }

    @Delegate protected CovarianceWords covarianceWords() { vocabulary(CovarianceWords) }

    @Delegate protected CyclingWords cyclingWords() { vocabulary(CyclingWords) }

    @Delegate protected EnsembleWords ensembleWords() { vocabulary(EnsembleWords) }

    @Delegate protected ErrorWords errorWords() { vocabulary(ErrorWords) }

    @Delegate protected FileWords fileWords() { vocabulary(FileWords) }

    @Delegate protected GridWords gridWords() { vocabulary(GridWords) }

    @Delegate protected MinimizerWords minimizerWords() { vocabulary(MinimizerWords) }

    @Delegate protected ModelWords modelWords() { vocabulary(ModelWords) }

    @Delegate protected ObservationWords observationWords() { vocabulary(ObservationWords) }

    @Delegate protected PlotWords plotWords() { vocabulary(PlotWords) }

    @Delegate protected PreconditionerWords preconditionerWords() { vocabulary(PreconditionerWords) }

    @Delegate protected QualityWords qualityWords() { vocabulary(QualityWords) }

    @Delegate protected ReanalysisWords reanalysisWords() { vocabulary(ReanalysisWords) }

    @Delegate protected SchemeWords schemeWords() { vocabulary(SchemeWords) }

    @Delegate protected SessionWords sessionWords() { vocabulary(SessionWords) }

    @Delegate protected SurfaceWords surfaceWords() { vocabulary(SurfaceWords) }

    @Delegate protected TerrainWords terrainWords() { vocabulary(TerrainWords) }
    @Delegate protected TransformWords transformWords() { vocabulary(TransformWords) }
    @Delegate protected TuningWords tuningWords() { vocabulary(TuningWords) }
    @Delegate protected WhatIfWords whatIfWords() { vocabulary(WhatIfWords) }
}
