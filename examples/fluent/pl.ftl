-app =
    { $case ->
        [loc] Atlasie
       *[nom] Atlas
    }

open = Otwórz w { -app(case: "loc") }
    .title = Pokazuje twoje mapy
saved =
    { $count ->
        [one] Zapisano mapę.
        [few] Zapisano { $count } mapy.
       *[many] Zapisano { $count } map.
    }
