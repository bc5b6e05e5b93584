package org.analab.io.projection

import com.google.gson.Gson
import org.analab.grid.Position
import org.analab.grid.Sphere
import org.analab.io.dataset.GridMapping
import org.analab.io.netcdf.NetcdfSpecification
import ucar.ma2.DataType

class ProjectionSpec extends NetcdfSpecification {
    /** Systems as pyproj 3.4.1 spells them, each with x, y and the longitude and latitude that PROJ 9.1.1 gives. */
    static final List<Map> SYSTEMS =
            new Gson().fromJson(ProjectionSpec.getResource('/projections/pyproj.json').text, List)
    static final WGS84 = [semi_major_axis: 6378137d, inverse_flattening: 298.257223563d]
    static final EUROPE = [grid_mapping_name: 'lambert_azimuthal_equal_area', latitude_of_projection_origin: 52d,
                           longitude_of_projection_origin: 10d, *:WGS84]
    static final UTM = [grid_mapping_name: 'transverse_mercator', longitude_of_central_meridian: 15d,
                        scale_factor_at_central_meridian: 0.9996d, false_easting: 5e5d]
    static final FEET = 'PROJCS["x",GEOGCS["y",DATUM["z",SPHEROID["WGS 84",6378137,298.257223563]],UNIT["degree",' +
            '0.0174532925199433]],PROJECTION["Lambert_Azimuthal_Equal_Area"],PARAMETER["latitude_of_center",52],' +
            'PARAMETER["longitude_of_center",10],UNIT["US survey foot",0.304800609601219]]'

    def '#system.name lies within 10 m of PROJ, in each spelling and as it is saved'() {
        given:
        def mappings = system.forms.values().collect { new GridMapping(it, 'f') }
        mappings << GridMapping.of(mappings[0].crs(), 'f')

        expect:
        [mappings, system.points].combinations().every { mapping, point ->
            def (x, y, lon, lat) = point
            metres(mapping.mesh([x, x + 1] as double[], [y, y + 1] as double[]).grid().position(0), lon, lat) < 10 &&
                    mapping.project(lon, lat).with { Math.hypot(it[0] - x, it[1] - y) } < 10
        }

        where:
        system << SYSTEMS
    }

    def 'a file in #units with #mapping starts at #lon, #lat'() {
        expect:
        metres(corner(mapping, x, y, units), lon, lat) < 10
        !warnings

        where: "the places are pyproj's"
        [mapping, units, x, y, lon, lat] << [
            [[grid_mapping_name: 'rotated_latitude_longitude', grid_north_pole_latitude: 40d,
              grid_north_pole_longitude: -170d], 'degrees', 0, 5, 10, 55],
            [EUROPE, '1000 metre', 500, 900, 18.914387, 59.807481],
            [[*:EUROPE, false_easting: 100d], 'km', 600, 900, 18.914387, 59.807481],
            [EUROPE, 'US_survey_foot', 5e5, 9e5, 12.348876, 54.442899],
            [[spatial_ref: FEET], '', 5e5, 9e5, 12.348876, 54.442899],
            [[*:EUROPE, longitude_of_prime_meridian: 2.337229d], 'm', 5e5, 9e5, 21.251616, 59.807481],
            [[*:UTM, *:WGS84], 'm', 262_000, 6_650_000, 10.741566, 59.918560],
            [[*:UTM, proj4: '+proj=utm +zone=33 +datum=WGS84'], 'm', 262_000, 6_650_000, 10.741566, 59.918560],
            [[*:UTM, earth_radius: 6371d], 'm', 262_000, 6_650_000, 10.746384, 59.760104],
            [[grid_mapping_name: 'latitude_longitude', *:WGS84], '', 10, 50, 10, 50],
            [[epsg_code: 'EPSG:4277'], 'degrees', -2, 53, -2.001449, 53.000308],
        ]
    }

    def 'a doubt is told: #doubt'() {
        expect:
        metres(corner(mapping, 262_000, 6_650_000, units), lon, lat) < 10
        warnings.size() == 1 && warnings[0].contains(doubt)

        where:
        mapping                         | units            | lon | lat | doubt
        UTM                             | 'm'              | 10.746384 | 59.760104 | 'WGS 84 would move the grid by 18 km'
        [*:UTM, *:WGS84, crs_wkt: FEET] | 'US_survey_foot' | 12.090492 | 70.260218 | 'is taken from its WKT'
    }

    def 'it is refused: #cause'() {
        expect:
        refusal { corner(mapping, 0, 0, units) }.contains(cause)

        where:
        mapping                                                 | units     | cause
        [grid_mapping_name: 'geostationary']                    | 'rad'     | "is 'geostationary', which is not known"
        [grid_mapping_name: 'lambert_conformal_conic', *:WGS84] | 'm'       | 'no number for longitude_of_central_meridian'
        [grid_mapping_name: 'sinusoidal', *:EUROPE.drop(1)]     | 'm'       | 'sinusoidal on an ellipsoid'
        [*:EUROPE, semi_major_axis: 1d]                         | 'm'       | 'has an earth with the radii'
        EUROPE                                                  | 'degrees' | "is in 'degrees', and its projection needs a length"
        [crs_wkt: FEET.replace('Lambert_Az', 'Other_Az')]       | 'm'       | "is 'Other_Azimuthal_Equal_Area'"
        [crs_wkt: 'PROJCS[' * 99]                               | 'm'       | 'has WKT that cannot be read'
        [epsg_code: 'EPSG:99999']                               | 'm'       | "is 'EPSG:99999'"
        [proj4: '+proj=merc +nadgrids=grid.dat']                | 'm'       | "has the parameter '+nadgrids=grid.dat'"
    }

    private Position corner(Map mapping, x, y, String units) {
        def axis = { name, first -> [over: name, values: [first, first + 0.01], type: DataType.DOUBLE] +
                (units ? [units: units] : [:]) }
        read(x: axis('x', x), y: axis('y', y), crs: [over: '', values: [0], *:mapping],
                T: [over: 'y x', values: 1..4, grid_mapping: 'crs']).grid.position(0)
    }

    private static double metres(Position place, lon, lat) {
        def pairs = [Sphere.up(place.x(), place.y()), Sphere.up(lon, lat)]*.toList().transpose()
        Math.sqrt(pairs.sum { a, b -> (Sphere.RADIUS * (a - b))**2 })
    }
}
