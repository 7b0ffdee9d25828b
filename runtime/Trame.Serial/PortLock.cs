using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;
using Trame.Links;

namespace Trame.Serial;

/// <summary>
/// The advisory lock that terminal programs take on Linux. The exclusive mode that System.IO.Ports asks for does not
/// stop root, and two readers of one port would each get some of its bytes.
/// </summary>
internal sealed class PortLock : IDisposable
{
    // O_NOCTTY | O_NONBLOCK | O_CLOEXEC. A FileStream would wait for a carrier, and could make the port our controlling terminal.
    private const int OpenFlags = 0x100 | 0x800 | 0x80000;
    private const int LockWithoutWaiting = 2 | 4;
    private const int Unlock = 8;
    private const int WouldBlock = 11;

    private SafeFileHandle? _handle;

    /// <summary>Gives false only when another holds the lock. Any other trouble is left for the opening of the port to explain.</summary>
    public bool TryTake(string path)
    {
        int descriptor = OperatingSystem.IsLinux() ? open(Encoding.UTF8.GetBytes(path + '\0'), OpenFlags) : -1;
        if (descriptor < 0)
        {
            return true;
        }

        _handle = new SafeFileHandle(descriptor, ownsHandle: true);
        return flock(_handle, LockWithoutWaiting) == 0 || Marshal.GetLastPInvokeError() != WouldBlock;
    }

    /// <summary>Keeps the lock until a link is disposed.</summary>
    public ILink HoldFor(ILink link) => new LockedLink(link, this);

    public void Dispose()
    {
        if (Interlocked.Exchange(ref _handle, null) is { } handle)
        {
            // Unlocked at once, and closed aside: the last close of a port waits for its unsent bytes.
            _ = flock(handle, Unlock);
            _ = Task.Run(handle.Dispose);
        }
    }

    [DllImport("libc")]
    private static extern int open(byte[] path, int flags);

    [DllImport("libc", SetLastError = true)]
    private static extern int flock(SafeFileHandle descriptor, int operation);

    private sealed class LockedLink(ILink link, PortLock held) : ILink
    {
        public TimeProvider Time => link.Time;

        public ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default) =>
            link.ReadAsync(buffer, timeout, cancellationToken);

        public ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default) => link.WriteAsync(bytes, cancellationToken);

        public async ValueTask DisposeAsync()
        {
            await link.DisposeAsync().ConfigureAwait(false);
            held.Dispose();
        }
    }
}
