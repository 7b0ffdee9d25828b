using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using Trame.Links;

namespace Trame.Serial;

/// <summary>
/// The advisory lock that terminal programs take on Linux. The exclusive mode that System.IO.Ports asks for does not
/// stop root, and two readers of one port would each get some of its bytes.
/// </summary>
internal sealed class PortLock : IDisposable
{
    private const int LockWithoutWaiting = 2 | 4; // LOCK_EX | LOCK_NB
    private const int Unlock = 8; // LOCK_UN
    private const int WouldBlock = 11; // EWOULDBLOCK

    private SafeFileHandle? _handle;

    /// <summary>Gives false only when another holds the lock. Any other trouble is left for the opening of the port to explain.</summary>
    public bool TryTake(string path)
    {
        _handle = OperatingSystem.IsLinux() ? Terminal.TryOpen(path) : null;
        if (_handle is null)
        {
            return true;
        }

        bool isTaken = flock(_handle, LockWithoutWaiting) == 0;
        return isTaken || Marshal.GetLastPInvokeError() != WouldBlock;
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

    [DllImport("libc", SetLastError = true)]
    private static extern int flock(SafeFileHandle descriptor, int operation);

    private sealed class LockedLink(ILink link, PortLock held) : LinkWrapper(link)
    {
        public override async ValueTask DisposeAsync()
        {
            await base.DisposeAsync().ConfigureAwait(false);
            held.Dispose();
        }
    }
}
