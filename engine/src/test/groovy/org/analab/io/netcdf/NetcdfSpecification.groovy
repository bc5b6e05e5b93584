package org.analab.io.netcdf

import java.nio.file.Path
import org.analab.grid.Field
import org.analab.io.FileSpecification
import org.analab.io.gridded.FieldChoice
import org.analab.io.gridded.GridFile
import ucar.ma2.Array
import ucar.ma2.DataType
import ucar.nc2.Attribute
import ucar.nc2.NetcdfFileWriter

/** For specs that make NetCDF grids. A variable is a map of its dimensions, values, type and attributes. */
abstract class NetcdfSpecification extends FileSpecification {
    static final LAT_LON = [lat: [over: 'lat', values: [50, 51]], lon: [over: 'lon', values: [0, 1, 2]]]

    Field read(Map variables, Map choice = [:]) {
        watched { GridFile.field(netcdf(variables), FieldChoice.of(choice)) }
    }

    /** Written by the library. A dimension with no variable of its name has two points, but for s, empty and text. */
    Path netcdf(Map<String, Map> variables) {
        Path path = folder.resolve('f.nc')
        def writer = NetcdfFileWriter.createNew(NetcdfFileWriter.Version.netcdf3, path.toString())
        variables.values()*.over*.tokenize().flatten().unique().each {
            it == 'empty' ? writer.addUnlimitedDimension(it) :
                    writer.addDimension(null, it, variables[it]?.values?.size() ?: [s: 1, text: 19].get(it, 2))
        }
        def added = variables.collectEntries { name, given ->
            def variable = writer.addVariable(null, name, given.type ?: DataType.FLOAT, given.over as String)
            given.findAll { !(it.key in ['over', 'values', 'type']) }.each { key, value ->
                def plain = value instanceof List ? value as double[] : value
                writer.addVariableAttribute(variable,
                        new Attribute(key, plain.class.array ? Array.factory(plain) : plain))
            }
            [variable, given.values]
        }
        writer.create()
        added.findAll { it.value }.each { variable, values ->
            def array = Array.factory(variable.dataType, variable.shape)
            values.eachWithIndex { value, int i -> array.setDouble(i, value as double) }
            writer.write(variable, array)
        }
        writer.close()
        path
    }
}
