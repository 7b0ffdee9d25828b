using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;
using Trame.Links;

namespace Trame.Serial;

/// <summary>Sets through termios what System.IO.Ports leaves out on Unix: the checking of parity, and mark and space parity.</summary>
internal static class Terminal
{
    // O_NOCTTY | O_NONBLOCK | O_CLOEXEC. A FileStream would wait for a carrier, and could make the port our controlling terminal.
    private const int LinuxOpenFlags = 0x100 | 0x800 | 0x80000;
    private const int MacOpenFlags = 0x20000 | 0x4 | 0x1000000;

    // A termios as 32-bit words, with room to spare. The input flags come first on both systems; the control flags are Linux's.
    private const int TermiosWords = 64;
    private const int InputFlags = 0;
    private const int ControlFlags = 2;

    private const uint IgnoreErrors = 0x4; // IGNPAR
    private const uint MarkErrors = 0x8; // PARMRK
    private const uint CheckParity = 0x10; // INPCK
    private const uint StripBit7 = 0x20; // ISTRIP
    private const uint FixedParity = 0x40000000; // CMSPAR
    private const int Now = 0; // TCSANOW

    // PARENB, and PARODD, which is the next bit.
    private static readonly uint HasParity = RuntimeInformation.ProcessArchitecture == Architecture.Ppc64le ? 0x1000u : 0x100u;
    private static readonly uint OddParity = HasParity << 1;

    /// <summary>Gives null on other systems and on failure. Call it before the port is opened, which makes it exclusive.</summary>
    public static SafeFileHandle? TryOpen(string path)
    {
        if (!OperatingSystem.IsLinux() && !OperatingSystem.IsMacOS())
        {
            return null;
        }

        int descriptor = open(Encoding.UTF8.GetBytes(path + '\0'), OperatingSystem.IsLinux() ? LinuxOpenFlags : MacOpenFlags);
        return descriptor < 0 ? null : new SafeFileHandle(descriptor, ownsHandle: true);
    }

    /// <summary>Has the driver check parity and mark its errors. Gives false when it does not keep those settings.</summary>
    public static bool TryCheckParity(SafeFileHandle terminal, ParityKind parity)
    {
        bool isFixed = parity is ParityKind.Mark or ParityKind.Space;
        uint[] wanted = new uint[TermiosWords];
        if ((isFixed && !OperatingSystem.IsLinux()) || tcgetattr(terminal, wanted) != 0)
        {
            return false;
        }

        wanted[InputFlags] &= ~(IgnoreErrors | StripBit7);
        wanted[InputFlags] |= CheckParity | MarkErrors;
        if (OperatingSystem.IsLinux())
        {
            // All three bits, since CMSPAR outlives the program that set it.
            wanted[ControlFlags] &= ~(HasParity | OddParity | FixedParity);
            wanted[ControlFlags] |= ControlBitsFor(parity);
        }

        if (tcsetattr(terminal, Now, wanted) != 0)
        {
            return false;
        }

        // A driver drops in silence what it cannot do, so the settings are read back.
        uint[] kept = new uint[TermiosWords];
        if (tcgetattr(terminal, kept) != 0 || kept[InputFlags] != wanted[InputFlags])
        {
            return false;
        }

        uint parityBits = kept[ControlFlags] & (HasParity | OddParity | FixedParity);
        bool hasParity = !OperatingSystem.IsLinux() || parityBits == ControlBitsFor(parity);

        // A pseudo-terminal has no wire, and never keeps parity. It may stand in for a line of the usual kinds.
        return hasParity || (!isFixed && IsPseudoTerminal(terminal));
    }

    private static uint ControlBitsFor(ParityKind parity) =>
        parity switch
        {
            ParityKind.Odd => HasParity | OddParity,
            ParityKind.Mark => HasParity | FixedParity | OddParity,
            ParityKind.Space => HasParity | FixedParity,
            _ => HasParity,
        };

    private static bool IsPseudoTerminal(SafeFileHandle terminal)
    {
        byte[] name = new byte[256];
        return ttyname_r(terminal, name, (nuint)name.Length) == 0 && name.AsSpan().StartsWith("/dev/pts/"u8);
    }

    [DllImport("libc")]
    private static extern int open(byte[] path, int flags);

    [DllImport("libc")]
    private static extern int tcgetattr(SafeFileHandle descriptor, [Out] uint[] termios);

    [DllImport("libc")]
    private static extern int tcsetattr(SafeFileHandle descriptor, int when, uint[] termios);

    [DllImport("libc")]
    private static extern int ttyname_r(SafeFileHandle descriptor, [Out] byte[] name, nuint size);
}
