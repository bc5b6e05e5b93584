"""Writes these BUFR files with ecCodes, for BufrSpec. Every station and value is invented."""
import eccodes as e

NONE = e.CODES_MISSING_DOUBLE
TIME = dict(year=2024, month=1, day=15, hour=12, minute=0)


def message(descriptors, values, edition=4, subsets=1, **header):
    h = e.codes_bufr_new_from_samples(f'BUFR{edition}')
    header = dict(masterTablesVersionNumber=33, localTablesVersionNumber=0, dataCategory=0, compressedData=0) | header
    for key, value in {'numberOfSubsets': subsets, **header, 'unexpandedDescriptors': descriptors, **values}.items():
        (e.codes_set_array if isinstance(value, list) else e.codes_set)(h, key, value)
    e.codes_set(h, 'pack', 1)
    return e.codes_get_message(h)


def synop(edition, version, compressed):
    columns = {
        'blockNumber': [6, 6, 10], 'stationNumber': [30, 41, 384], 'stationOrSiteName': ['ALPHA', 'BETA', 'GAMMA'],
        'latitude': [57.1, 57.73, 52.47], 'longitude': [9.85, 10.63, -13.4],
        'heightOfStationGroundAboveMeanSeaLevel': [3, 999.9, -2.5], 'airTemperature': [275.15, NONE, 268.4],
        'relativeHumidity': [40, 99, 50], 'windDirection': [270, 0, 0], 'windSpeed': [5.0, 2.0, 0.0],
        'globalSolarRadiationIntegratedOverPeriodSpecified': [1200, 3400, 0],
    } | {key: [value] * 3 for key, value in TIME.items()}
    # The template has 17 periods, two sums of rain, each after its period, and two of radiation.
    ranked = {(key, 1): column for key, column in columns.items()} | {
        ('timePeriod', 4): [-6, -12, -6], ('totalPrecipitationOrTotalWaterEquivalent', 1): [1.5, 7.0, 0.2],
        ('timePeriod', 5): [-1, -1, -1], ('totalPrecipitationOrTotalWaterEquivalent', 2): [0.1, 0.4, NONE],
        ('timePeriod', 14): [-1, -1, -1]}
    each = {'timePeriod': 17, 'totalPrecipitationOrTotalWaterEquivalent': 2,
            'globalSolarRadiationIntegratedOverPeriodSpecified': 2}
    values = {}
    for (key, rank), column in ranked.items():
        column = column if isinstance(column[0], str) else [float(value) for value in column]
        if compressed:
            values[f'#{rank}#{key}'] = column
        else:
            values |= {f'#{rank + subset * each.get(key, 1)}#{key}': value for subset, value in enumerate(column)}
    return message([307080], values, edition, 3, masterTablesVersionNumber=version, compressedData=compressed,
                   inputDelayedDescriptorReplicationFactor=[1] * 6)


def temp():
    return message([309052], TIME | {
        'blockNumber': 10, 'stationNumber': 393, 'hour': 11, 'minute': 15, 'latitude': 52.2, 'longitude': 14.1,
        'heightOfStationGroundAboveMeanSeaLevel': 112.0, 'pressure': [100000.0, 85000.0, 50000.0, 25000.0],
        'nonCoordinateGeopotentialHeight': [112.0, 1450.0, 5520.0], 'airTemperature': [278.0, NONE, 250.25],
        'latitudeDisplacement': [0.0, 0.01, 0.05, 0.3], 'longitudeDisplacement': [0.0, 0.02, 0.2, 0.9],
        'windDirection': [0.0, 270.0, 270.0], 'windSpeed': [2.0, 10.0, 25.0],
    }, dataCategory=2, inputExtendedDelayedDescriptorReplicationFactor=[3], inputDelayedDescriptorReplicationFactor=[1])


def operators():
    return message(
        [203014, 7001, 203255, 208004, 1011, 208000, 301021, 7001, 203000, 201131, 202129, 12101, 202000, 201000,
         207002, 10004, 207000, 204003, 31021, 11002, 204000, 205004, 12103, 222000, 101002, 31031, 1031, 1032,
         101002, 33007],
        {'shipOrMobileLandStationIdentifier': 'ABCD', 'latitude': -33.5, 'longitude': 151.25, 'heightOfStation': -900.0,
         'airTemperature': 280.123, 'nonCoordinatePressure': 101325.4, 'windSpeed': 3.4, 'dewpointTemperature': 270.5},
        inputOverriddenReferenceValues=[-1500], inputDataPresentIndicator=[0, 0])


def german():
    return message([301001, 301021, 20193, 12101], {'blockNumber': 10, 'stationNumber': 147, 'airTemperature': 274.05},
                   bufrHeaderCentre=78, localTablesVersionNumber=8)


for name, content in {'synop-3': synop(3, 13, 0), 'synop-3-compressed': synop(3, 13, 1), 'synop-4': synop(4, 33, 0),
                      'synop-4-compressed': synop(4, 33, 1), 'temp': temp(), 'operators': operators(),
                      'german': german()}.items():
    with open(name + '.bufr', 'wb') as out:
        out.write(content)
