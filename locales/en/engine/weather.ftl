### What the engine says of weather files.

parallel_sign = { $parallel ->
        [south] S
       *[north] N
    }
meridian_sign = { $meridian ->
        [west] W
       *[east] E
    }
weather_place = { $latitude }° { parallel_sign }, { $longitude }° { meridian_sign }
# $hours is at least 6.
weather_days_not_local = Its days start about { $hours } hours from local midnight, so each mixes the sunshine of two days. Download it again in the local time zone, or by the hour.
weather_from_plane = { $file } has the sunshine on a plane with a tilt of { $tilt }° and an azimuth of { $azimuth }°. The sunshine on level ground was worked out from it, so the result is surest for panels that face the same way.
