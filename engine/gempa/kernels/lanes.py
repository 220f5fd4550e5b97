"""A short vector of floats that a kernel handles as one number: a period, or a scale, to a lane.

Left to itself the compiler does not vectorise a loop over twenty intensities, nor keep an
oscillator in registers from step to step. These values are LLVM vectors, so it does both, with
whatever vector instructions the processor has. `+`, `-` and `*` mix them with floats.
"""

import math
import operator
from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, overload, register_model

from gempa.arrays import Array

WIDTH = 8
"""Two AVX2 registers: enough to hide latency, while a kernel's values still fit in the sixteen."""

_VECTOR = ir.VectorType(ir.DoubleType(), WIDTH)


class _LanesType(types.Type):  # type: ignore[misc]
    pass


_LANES = _LanesType("lanes")
register_model(_LanesType)(lambda manager, kind: models.PrimitiveModel(manager, kind, _VECTOR))


def _spread(builder: Any, value: Any) -> Any:
    """Lanes as they are, or a float in every lane."""
    if value.type == _VECTOR:
        return value
    first = builder.insert_element(_VECTOR(None), value, ir.IntType(32)(0))
    return builder.shuffle_vector(first, first, ir.VectorType(ir.IntType(32), WIDTH)(None))


def _lane_by_lane(emit: Callable[[Any, Any, Any], Any]) -> Any:
    """An operation on two operands, each of which is lanes or a float."""

    def declare(_: Any, left: Any, right: Any) -> Any:
        def generate(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
            return emit(builder, *(_spread(builder, operand) for operand in operands))

        kinds = (kind if kind == _LANES else types.float64 for kind in (left, right))
        return _LANES(*kinds), generate

    return intrinsic(declare)


def _define(symbol: Callable[[Any, Any], Any], instruction: str) -> None:
    operation = _lane_by_lane(
        lambda builder, x, y: getattr(builder, instruction)(x, y, flags=["contract"])
    )
    overload(symbol)(lambda x, y: (lambda x, y: operation(x, y)) if _LANES in (x, y) else None)


_define(operator.add, "fadd")
_define(operator.sub, "fsub")
_define(operator.mul, "fmul")


def _keep_first_unless(comparison: str, builder: Any, x: Any, y: Any) -> Any:
    return builder.select(builder.fcmp_ordered(comparison, y, x), y, x)


def _magnitude(builder: Any, x: Any) -> Any:
    signature = ir.FunctionType(_VECTOR, [_VECTOR])
    name = f"llvm.fabs.v{WIDTH}f64"
    return builder.call(cgutils.get_or_insert_function(builder.module, signature, name), [x])


larger = _lane_by_lane(lambda builder, x, y: _keep_first_unless(">", builder, x, y))
smaller = _lane_by_lane(lambda builder, x, y: _keep_first_unless("<", builder, x, y))
peak = _lane_by_lane(
    lambda builder, x, y: _keep_first_unless(">", builder, x, _magnitude(builder, y))
)
"""`peak(so_far, value)`: the larger of `so_far` and |value|. A NaN value leaves it as it was."""


def _in_every_lane(_: Any, value: Any) -> Any:
    return _LANES(types.float64), lambda context, builder, signature, x: _spread(builder, x[0])


spread = intrinsic(_in_every_lane)
"""`spread(value)`: a float in every lane."""


def _any_above(_: Any, values: Any, limits: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
        bits = builder.bitcast(builder.fcmp_ordered(">", *operands), ir.IntType(WIDTH))
        return builder.icmp_unsigned("!=", bits, bits.type(0))

    return types.boolean(_LANES, _LANES), generate


any_above = intrinsic(_any_above)
"""`any_above(values, limits)`: whether any lane is above its limit."""


def _address(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
    array = context.make_array(signature.args[0])(context, builder, operands[0])
    return builder.gep(builder.bitcast(array.data, _VECTOR.as_pointer()), [operands[1]])


def _load(_: Any, array: Any, row: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
        return builder.load(_address(context, builder, signature, operands), align=8, typ=_VECTOR)

    return (_LANES(array, types.intp), generate) if array.layout == "C" else None


def _store(_: Any, array: Any, row: Any, value: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
        builder.store(operands[2], _address(context, builder, signature, operands), align=8)

    return (types.none(array, types.intp, _LANES), generate) if array.layout == "C" else None


load = intrinsic(_load)
"""`load(array, row)`: a row of a contiguous array whose last axis is WIDTH long."""
store = intrinsic(_store)
"""`store(array, row, lanes)`."""


def zeros(*shape: int) -> Array:
    """Rows of lanes for a kernel to work in, starting on a cache line: that halves its stores."""
    size = WIDTH * math.prod(shape)
    memory = np.zeros(size + 8)
    start = -memory.ctypes.data % 64 // 8
    return memory[start : start + size].reshape(*shape, WIDTH)


def packed(values: Array) -> Array:
    """The values as rows of lanes. The last value fills up the last row."""
    return np.append(values, np.full(-len(values) % WIDTH, values[-1])).reshape(-1, WIDTH)
