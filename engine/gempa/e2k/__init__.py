"""ETABS' text models, .e2k and .$et, of versions 9 to 23."""
