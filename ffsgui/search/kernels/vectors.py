"""A value of LANES 32-bit integers for kernels, with `+`, `-`, `*` and a few branch-free operations.

Written with LLVM's portable vector type, which becomes AVX-512, AVX2 or NEON, so that the lane kernel does not depend
on what the auto-vectoriser happens to recognise.
"""

import operator
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

LANES = 32
WHOLE = 2**16
_INT = ir.IntType(32)
_VECTOR = ir.VectorType(_INT, LANES)


class _VectorType(types.Type):
    def __init__(self) -> None:
        super().__init__("LaneVector")


_vector = _VectorType()


@register_model(_VectorType)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, numba_type: Any) -> None:
        super().__init__(manager, numba_type, _VECTOR)


def _row_address(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    array_type = signature.args[0]
    array = context.make_array(array_type)(context, builder, arguments[0])
    indices = [arguments[1], context.get_constant(types.intp, 0)][: array_type.ndim]
    address = cgutils.get_item_pointer(
        context, builder, array_type, array, indices, boundscheck=context.enable_boundscheck
    )
    return builder.bitcast(address, _VECTOR.as_pointer())


@intrinsic
def load(typing: Any, array: Any, row: Any) -> Any:
    """`array[row]` of an int32 array shaped [rows, LANES]."""
    return _vector(array, types.intp), lambda *call: call[1].load(_row_address(*call), align=4)


@intrinsic
def load_at(typing: Any, array: Any, first: Any) -> Any:
    """`array[first : first + LANES]` of a flat int32 array."""
    return _vector(array, types.intp), lambda *call: call[1].load(_row_address(*call), align=4)


@intrinsic
def store(typing: Any, array: Any, row: Any, value: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        builder.store(arguments[2], _row_address(context, builder, signature, arguments), align=4)

    return types.void(array, types.intp, _vector), emit


@intrinsic
def spread(typing: Any, number: Any) -> Any:
    """The number in every lane."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        single = builder.insert_element(ir.Constant(_VECTOR, ir.Undefined), arguments[0], _INT(0))
        return builder.shuffle_vector(single, single, ir.Constant(_VECTOR, None))

    return _vector(types.int32), emit


@intrinsic
def gather(typing: Any, table: Any, indices: Any) -> Any:
    """`table[index]` for each lane's index, from a flat int32 array."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        array = context.make_array(table)(context, builder, arguments[0])
        vector = ir.Constant(_VECTOR, ir.Undefined)
        for lane in map(_INT, range(LANES)):
            index = builder.zext(builder.extract_element(arguments[1], lane), cgutils.intp_t)
            entry = cgutils.get_item_pointer(
                context, builder, table, array, [index], boundscheck=context.enable_boundscheck
            )
            vector = builder.insert_element(vector, builder.load(entry), lane)
        return vector

    return _vector(table, _vector), emit


def _selector(comparison: str) -> Any:
    @intrinsic
    def select(typing: Any, left: Any, right: Any, then: Any, otherwise: Any) -> Any:
        def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            return builder.select(builder.icmp_signed(comparison, *arguments[:2]), *arguments[2:])

        return _vector(_vector, _vector, _vector, _vector), emit

    return select


# if_less(a, b, x, y) is, lane by lane, `x if a < b else y`.
if_less, if_equal = _selector("<"), _selector("==")


def _define(python_operator: Any, instruction: str) -> None:
    type_callable(python_operator)(lambda typing: lambda left, right: _vector if left == right == _vector else None)
    lower_builtin(python_operator, _vector, _vector)(
        lambda context, builder, signature, arguments: getattr(builder, instruction)(*arguments)
    )


_define(operator.add, "add")
_define(operator.sub, "sub")
_define(operator.mul, "mul")


def _extreme(comparison: str) -> Any:
    @intrinsic
    def extreme(typing: Any, left: Any, right: Any) -> Any:
        def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            return builder.select(builder.icmp_signed(comparison, *arguments), *arguments)

        return _vector(_vector, _vector), emit

    return extreme


# The larger and the smaller of two, lane by lane.
later, earlier = _extreme(">"), _extreme("<")


@intrinsic
def share(typing: Any, part: Any, whole: Any) -> Any:
    """`part / whole` lane by lane, in parts of `WHOLE`."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        floats = ir.VectorType(ir.FloatType(), LANES)
        quotient = builder.fdiv(*(builder.sitofp(argument, floats) for argument in arguments))
        return builder.fptosi(builder.fmul(quotient, ir.Constant(floats, [WHOLE] * LANES)), _VECTOR)

    return _vector(_vector, _vector), emit


@intrinsic
def any_less(typing: Any, left: Any, right: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        bits = builder.bitcast(builder.icmp_signed("<", *arguments), ir.IntType(LANES))
        return builder.icmp_unsigned("!=", bits, bits.type(0))

    return types.boolean(_vector, _vector), emit


@intrinsic
def lane_numbers(typing: Any) -> Any:
    return _vector(), lambda *call: ir.Constant(_VECTOR, list(range(LANES)))


@intrinsic
def copy_into(typing: Any, target: Any, source: Any) -> Any:
    """`target[:] = source` for contiguous arrays of one shape and type, without numba's checks."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        to, origin = (context.make_array(target)(context, builder, argument) for argument in arguments)
        cgutils.raw_memmove(builder, to.data, origin.data, origin.nitems, origin.itemsize)

    return (types.void(target, source), emit) if target == source and target.layout == "C" else None
