// Stack buffers are always written before they are read, so clearing them would be wasted.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
