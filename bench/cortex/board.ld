/* QEMU's mps2-an386, which loads each section where it runs. */
MEMORY { ram (rwx) : ORIGIN = 0, LENGTH = 4M }
SECTIONS {
  .text : { KEEP(*(.vectors)) *(.text*) *(.rodata*) } > ram
  .ARM.exidx : { *(.ARM.exidx*) } > ram
  .data : { *(.data*) } > ram
  .bss : { *(.bss*) *(COMMON) } > ram
}
