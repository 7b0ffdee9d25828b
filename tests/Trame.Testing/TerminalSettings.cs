using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Trame.Testing;

/// <summary>The termios of a pseudo-terminal. Make it before the port is opened, which shuts out all but root.</summary>
public sealed class TerminalSettings(string path) : IDisposable
{
    public const uint MarkErrors = 0x8;
    public const uint CheckParity = 0x10;
    public const uint ObeyXoff = 0x400;
    public const uint Speed1200 = 9;

    private const int NotControlling = 0x100;
    private const int CloseOnExec = 0x80000;
    private const uint SpeedBits = 0x100F;

    private readonly SafeFileHandle _terminal = new(
        open(Encoding.UTF8.GetBytes(path + '\0'), NotControlling | CloseOnExec),
        ownsHandle: true
    );

    public uint InputFlags
    {
        get => Read()[0];
        set => Check(tcsetattr(_terminal, 0, [value, .. Read()[1..]]));
    }

    public uint Speed => Read()[2] & SpeedBits;

    public void Dispose() => _terminal.Dispose();

    private static void Check(int result)
    {
        if (result != 0)
        {
            throw new IOException("The terminal's settings cannot be reached.");
        }
    }

    private uint[] Read()
    {
        uint[] termios = new uint[64];
        Check(tcgetattr(_terminal, termios));
        return termios;
    }

    [DllImport("libc")]
    private static extern int open(byte[] path, int flags);

    [DllImport("libc")]
    private static extern int tcgetattr(SafeFileHandle descriptor, [Out] uint[] termios);

    [DllImport("libc")]
    private static extern int tcsetattr(SafeFileHandle descriptor, int when, uint[] termios);
}
