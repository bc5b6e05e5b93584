package org.analab.core

import spock.lang.Specification

/** The factors are those of udunits2, or follow from the definitions where it lacks the spelling. */
class UnitsSpec extends Specification {
    def '1 #from is #expected #to'() {
        expect:
        Math.abs(Units.conversion(from, to, '').apply(1) / expected - 1) < 1e-9
        Math.abs(Units.conversion(to, from, '').apply(expected) - 1) < 1e-8

        where:
        from                    | to             | expected
        'percent'               | '%'            | 1
        '%'                     | '1'            | 0.01
        'okta'                  | '(0 - 1)'      | 0.125
        'inHg'                  | 'hPa'          | 33.86388640341
        'mm Hg'                 | 'Pa'           | 133.322387415
        'decibar'               | 'mb'           | 100
        'in'                    | 'mm'           | 25.4
        'ft MSL'                | 'm a.s.l.'     | 0.3048
        'g/kg'                  | 'kg kg**-1'    | 0.001
        'ppb'                   | 'umol mol-1'   | 0.001
        'psu'                   | '1e-3'         | 1
        'mm/h'                  | 'mm h-1'       | 1
        'kg m-2'                | 'kg m**-2'     | 1
        'kg m-2'                | 'mm'           | 1
        'm of water equivalent' | 'kg/m²'        | 1000
        'l/m2'                  | 'MM'           | 1
        'kg/m2s'                | 'mm/day'       | 86_400
        'kgm-2s-1'              | 'mm per hour'  | 3600
        '0.1 degC'              | 'degC'         | 0.1
        'tenths of degrees C'   | 'K'            | 273.25
        'deg F'                 | '°C'           | -155 / 9d
        'K @ 273.15'            | 'Celsius'      | 1
        'degC/km'               | 'K m^-1'       | 0.001
        'kt'                    | 'km h-1'       | 1.852
        'mph'                   | 'M/S'          | 0.44704
        'cms-1'                 | 'ms-1'         | 0.01
        'm**2 s**-2'            | 'gpdm'         | 1 / 98.0665d
        'MJ/m2/day'             | 'Wm-2'         | 1e6 / 86_400d
        'kWh m⁻²'               | 'J/(cm cm)'    | 360
        'µg/m³'                 | 'kg.m-3'       | 1e-9
        'mS/cm'                 | 'S m-1'        | 0.1
        'radians'               | 'degrees_true' | 180 / Math.PI
        '10^-5 s-1'             | '1/h'          | 0.036
    }

    def '#from does not convert to #to'() {
        when:
        Units.conversion(from, to, 'it')

        then:
        def refusal = thrown(AnalabException)
        refusal.message.contains(cause)

        where:
        from      | to       | cause
        'K'       | 'hPa'    | "from 'K' to 'hPa'."
        'mm'      | 'mm/h'   | "from 'mm' to 'mm/h'."
        'm2 s-2'  | 'kg m-2' | 'Cannot convert'
        'ug/m3'   | 'ppb'    | 'Cannot convert'
        'degree'  | '1'      | 'Cannot convert'
        'kg kg-1' | 'ppb'    | 'ratios of different things'
        'g/kg'    | '%'      | 'ratios of different things'
        'psu'     | '1'      | 'ratios of different things'
        'dBZ'     | 'mm/h'   | "'dBZ' is not a unit that can be converted"
    }

    def '#units is #canonical here and #written in a file'() {
        expect:
        [Units.canonical(units), Units.forFile(units)] == [canonical, written]
        Units.conversion(units, written, '') == Units.Conversion.NONE

        where:
        units            | canonical  | written
        'Deg_C'          | 'degC'     | 'degC'
        'c'              | 'degC'     | 'degC'
        'MB'             | 'hPa'      | 'hPa'
        'm s**-1'        | 'm/s'      | 'm/s'
        'ms'             | 'm/s'      | 'm/s'
        'miles per hour' | 'mph'      | 'mi/h'
        'gpm'            | 'm'        | 'm'
        'N m-2'          | 'N m-2'    | 'N m-2'
        'kg m**-2'       | 'kg m**-2' | 'kg m**-2'
        'mb/h'           | 'mb/h'     | 'hPa h-1'
        'Wm-2'           | 'Wm-2'     | 'W m-2'
        'nmi'            | 'nmi'      | 'nautical_mile'
        'dBZ'            | 'dBZ'      | 'dBZ'
        '0.5 degC'       | '0.5 degC' | '(0.5 K) @ 546.3'
    }

    def 'any text is a unit or is carried along, and a unit survives its spelling for files'() {
        given:
        def random = new Random(1)
        def pieces = 'm kg s K degC mb mph % 10 0.1 1e3 0 -1 2 ^ ** / . ( ) @ ° per ms W'.tokenize() + [' '] * 6
        def texts = (1..3000).collect {
            (0..random.nextInt(6)).collect { pieces[random.nextInt(pieces.size())] }.join()
        }
        def (units, others) = texts.split { Units.isUnit(it) }

        expect:
        units.size() > 300
        units.findAll { Math.abs(Units.conversion(it, Units.forFile(it), '').apply(1) - 1) > 1e-9 } == []
        others.findAll { Units.forFile(it) != it.strip() } == []
    }
}
