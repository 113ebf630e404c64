"""Which processor the kernels are compiled for. It loads only numba's code generator."""

from llvmlite import binding


def processor() -> str:
    try:
        features = binding.get_host_cpu_features().flatten()
    except RuntimeError:  # some ARM systems do not list them
        features = ""
    return f"{binding.get_process_triple()} {binding.get_host_cpu_name()} {features}"
