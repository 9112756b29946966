-app = Atlas

# The main button
open = Open { -app }
    .title = Shows your maps
saved =
    { $count ->
        [one] You saved a map.
       *[other] You saved { $count } maps.
    }
