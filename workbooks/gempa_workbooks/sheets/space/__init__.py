"""What a workbook does with any space model that the engine analyses, whatever described it.

A part writes `results.add_floors` and `add_modes` on a sheet of its own, then `add_responses`, and
last of all calls `feeding.feed_inputs`.
"""
