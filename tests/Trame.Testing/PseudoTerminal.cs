using System.ComponentModel;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using Trame.Links;

namespace Trame.Testing;

/// <summary>A real pseudo-terminal pair, on Linux: a serial port at <see cref="Path"/>, whose far end is <see cref="Master"/>.</summary>
public sealed class PseudoTerminal : IAsyncDisposable
{
    private const int SetDescriptorFlags = 2;
    private const int CloseOnExec = 1;

    // Kept open, since the master reads an error whenever nobody holds the slave.
    private readonly SafeFileHandle _slave;

    public PseudoTerminal()
    {
        byte[] name = new byte[256];
        Check(openpty(out int master, out int slave, name, 0, 0));
        _slave = new SafeFileHandle(slave, ownsHandle: true);

        // A child process that inherited the master would keep the port from vanishing.
        Check(fcntl(master, SetDescriptorFlags, CloseOnExec));
        Check(fcntl(slave, SetDescriptorFlags, CloseOnExec));
        MakeRaw(slave);
        Path = System.Text.Encoding.ASCII.GetString(name).TrimEnd('\0');
        Master = Link.FromStream(
            new PseudoTerminalStream(new Socket(new SafeSocketHandle(master, ownsHandle: true))),
            $"The master of {Path}"
        );
    }

    public static bool IsSupported => OperatingSystem.IsLinux();

    /// <summary>The slave, to be opened as <c>serial:PATH</c>.</summary>
    public string Path { get; }

    /// <summary>The other end of the cable. Disposing it makes the port vanish.</summary>
    public ILink Master { get; }

    public async ValueTask DisposeAsync()
    {
        await Master.DisposeAsync();
        _slave.Dispose();
    }

    // Until a program sets the port, a terminal would echo and translate what the master writes.
    private static void MakeRaw(int terminal)
    {
        byte[] termios = new byte[256];
        Check(tcgetattr(terminal, termios));
        cfmakeraw(termios);
        Check(tcsetattr(terminal, 0, termios));
    }

    private static void Check(int result)
    {
        if (result < 0)
        {
            throw new Win32Exception(Marshal.GetLastPInvokeError());
        }
    }

    [DllImport("libutil.so.1", SetLastError = true)]
    private static extern int openpty(out int master, out int slave, [Out] byte[] name, nint termios, nint size);

    [DllImport("libc", SetLastError = true)]
    private static extern int fcntl(int descriptor, int command, int argument);

    [DllImport("libc", SetLastError = true)]
    private static extern int tcgetattr(int descriptor, [Out] byte[] termios);

    [DllImport("libc", SetLastError = true)]
    private static extern int tcsetattr(int descriptor, int when, byte[] termios);

    [DllImport("libc")]
    private static extern void cfmakeraw([In, Out] byte[] termios);
}
