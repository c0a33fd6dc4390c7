# shellcheck shell=bash disable=SC2154
# The real avx512 machine code on any x86-64 host. qemu has no AVX-512, so Bochs boots Debian's
# kernel, with no network device, from a disc that holds the test programs.

# Bochs must be 3.0 or later: 2.7's FMA gives zero where the product and the addend nearly cancel.
unpack_bochs() {
    local kernel
    unpack_from_release "$PWD/bochs" trixie bochs bochs-term bochsbios vgabios
    kernel=$(apt-cache depends linux-image-cloud-amd64 | awk '/Depends: linux-image/ { print $2 }')
    unpack_packages "$PWD/kernel" download "$kernel"
}

run_bochs() {
    local libdir=$PWD/bochs/usr/lib/x86_64-linux-gnu
    cat >bochsrc <<EOF
cpu: model=corei7_skylake_x, ips=200000000, reset_on_triple_fault=0
megs: 512
romimage: file=bochs/usr/share/bochs/BIOS-bochs-latest
vgaromimage: file=bochs/usr/share/vgabios/vgabios.bin
display_library: term
ata0-master: type=cdrom, path=disc.iso, status=inserted
boot: cdrom
com1: enabled=1, mode=file, dev=console.txt
com2: enabled=1, mode=file, dev=out.tar.gz
plugin_ctrl: speaker=0
sound: driver=dummy
log: bochs.txt
panic: action=fatal
EOF
    # Bochs counts the guest's power-off as a failure.
    TERM=vt100 LTDL_LIBRARY_PATH=$libdir/bochs/plugins "$libdir/ld-linux-x86-64.so.2" \
        --library-path "$libdir:$libdir/pulseaudio" bochs/usr/bin/bochs-bin -q -f bochsrc >/dev/null || true
}

# Copies programs and their shared libraries to the same paths under guest/.
copy_to_guest() {
    { printf '%s\n' "$@"; ldd "$@" | awk '/\(0x/ && $(NF - 1) ~ /^\// { print $(NF - 1) }'; } |
        sort -u | xargs -d '\n' cp -L --parents -t guest
}

# Runs guest/job.sh, which leaves its results in /out. They come back in out/.
boot_guest() {
    local busybox
    busybox=$(command -v busybox)
    copy_to_guest "$busybox"
    cat >guest/init <<EOF
#!$busybox sh
$busybox mkdir -p /dev /out /proc /tmp
$busybox mount -t devtmpfs none /dev
$busybox mount -t proc none /proc
$busybox sh -x /job.sh
exec 3>/dev/ttyS1
$busybox stty raw 115200 <&3
$busybox tar -c -C /out . | $busybox gzip >&3
exec 3>&-
$busybox poweroff -f
EOF
    chmod +x guest/init
    rm -rf disc out out.tar.gz console.txt
    mkdir disc out
    (cd guest && find . | cpio --quiet -o -H newc) >disc/initrd
    cp kernel/boot/vmlinuz-* disc/vmlinuz
    cp /usr/lib/ISOLINUX/isolinux.bin /usr/lib/syslinux/modules/bios/ldlinux.c32 disc/
    # Linux drops AVX if it disagrees with Bochs on the size of the compacted XSAVE area.
    echo "default /vmlinuz initrd=/initrd console=ttyS0,115200 quiet panic=-1 mitigations=off" \
        "clearcpuid=xsaves,xsavec,pku cryptomgr.notests reboot=triple" >disc/isolinux.cfg
    xorriso -as mkisofs -quiet -o disc.iso -b isolinux.bin -no-emul-boot -boot-load-size 4 \
        -boot-info-table disc
    run_bochs
    tar -xzmf out.tar.gz -C out || fail "$(tail -n 20 console.txt bochs.txt)"
}

# The model's bits carry the oracle's verdict over. The test of callers adds what a model cannot
# show: that the machine code keeps them under every rounding mode, flush-to-zero and traps.
check_avx512_bochs() {
    local compiler level name names=()
    local programs=("$fingerprint" tests/portability/callers_test)
    require_x86_64
    require_packages compilers bochs
    unpack_bochs

    rm -rf guest
    mkdir guest
    export DDI_TEST_CASES=${DDI_TEST_CASES:-10000} DDI_TEST_SEED=${DDI_TEST_SEED:-1}
    echo "export DDI_TEST_CASES=$DDI_TEST_CASES DDI_TEST_SEED=$DDI_TEST_SEED" >guest/job.sh
    for compiler in gcc clang; do
        for level in -O2 "-O3 -march=skylake-avx512"; do
            name=$compiler${level%% *}
            names+=("$name")
            mkdir -p "$name"
            (
                cd "$name" || exit
                # --host keeps configure from running what it compiles.
                configure_variant CC="$compiler" CFLAGS="$level" --disable-shared \
                    --build=x86_64-pc-linux-gnu --host=x86_64-linux-gnu
                run_make "${programs[@]}"
            )
            copy_to_guest "${programs[@]/#/$PWD/$name/}"
            cat >>guest/job.sh <<EOF
'$PWD/$name/${programs[0]}' >/out/$name.bits
DDI_TEST_CASES=1 DDI_TEST_BACKENDS=avx512 '$PWD/$name/${programs[1]}' >/out/$name.log 2>&1
EOF
        done
    done
    boot_guest

    for name in "${names[@]}"; do
        echo "$name:"
        same_bits avx512-model avx512 cat "out/$name.bits"
        grep '^callers: 1 passed, 0 failed' "out/$name.log" || fail "$(cat "out/$name.log")"
    done
}
