package org.analab.io.legacy

import org.analab.io.FileSpecification

class AnalabFolderSpec extends FileSpecification {
    static final DATE = 'iy=92,im=03,id=03,ih=03'

    def 'each parameter reaches its place in the script'() {
        given:
        def script = script("""$DATE, ischeme=4, nbox=9, gscale=150000.,250000., sdevfg=1.5,2.5, sdevob=.5,.7
                tolera1=2,2.5 tolera2=3,4 idim=31, jdim=11 latm=56.5,lonm=-14. dlon=0.6,dlat=0.3 lfgs=.t. lplot=.t.""")

        expect:
        script.contains('grid center: [56.5, -14], nlat: 11, nlon: 31, dlat: 0.3, dlon: 0.6')
        script.contains('''\
            observations '92030303.obs', variable: 'T', units: 'degC', sigma: 0.7,
                    header: layout, columns: [block: 'country']
            background '92030303.fgs', variable: 'T', units: 'degC'
            backgroundError gaussian(length: 250.km, sigma: 2.5)
            qualityControl leaveOneOut(suspect: 2.5, reject: 4, scale: 'analysis')
            temperature = analyze oi(boxes: 9)
            plot temperature, '92030303-T.png'
            '''.stripIndent(true))
        script.contains('gaussian(length: 150.km, sigma: 1.5)')
    }

    def 'ischeme #number is #scheme'() {
        expect:
        script("$DATE ischeme=$number lfgs=F lplot=.FALSE.").with {
            contains("analyze $scheme\n") && contains('background mean') && !contains('plot')
        }

        where:
        [scheme, number] << ['var3d', 'van', 'vaf', 'oi', 'psas'].withIndex(1)
    }

    def 'Fortran may also write #spelling'() {
        expect:
        script("$DATE\n$spelling") == script("$DATE gscale=1000,1000")

        where:
        spelling << [
            'GSCALE = 2*1.D3', 'gscale(2)=1e3 gscale(1)=1000', 'gscale=1000\n1000 ! both', 'gscale=1000,5 gscale=,1000',
            'gscale=1000.,1000. ------- the length scale (m) for P and T',
        ]
    }

    def 'one value where two belong is pointed out'() {
        expect:
        watched { script("$DATE sdevob=3") }.contains("'degC', sigma: 1,")
        warnings*.contains('sdevob for pressure alone') == [true]
    }

    def 'it is refused: #cause'() {
        expect:
        refusal { script(content) }.contains(cause)

        where:
        content                  | cause
        "$DATE\ngscal=1"         | "line 3: there is no parameter 'gscal'. Did you mean 'gscale'?"
        "$DATE ischeme=6"        | "ischeme cannot be '6'. Give a whole number from 1 to 5."
        "$DATE sdevob=-1,1"      | "sdevob cannot be '-1'"
        "$DATE dlat=0,3"         | "'3' is out of place: dlat takes 1 value"
        "$DATE dlat=1/3"         | 'a / closes the namelist'
        "$DATE lfgs=yes"         | 'Give .true. or .false.'
        "$DATE tolera1=5,5"      | 'no smaller than tolera1'
        "$DATE ischeme=2 nbox=9" | 'only OI works in boxes'
        'iy=92,im=02,id=30,ih=3' | 'a day that the month has'
        'ischeme=4'              | 'does not give iy'
    }

    def 'a namelist is known by its first line or its name'() {
        expect:
        AnalabFolder.recognises(file('other.nml', '! mine\n &params /'))
        AnalabFolder.recognises(file('params.dat', 'broken'))
        !AnalabFolder.recognises(file('script', 'analyze oi'))
    }

    private String script(String content) {
        AnalabFolder.script(file('params.dat', "&PARAMS\n$content\n/\n"))
    }
}
