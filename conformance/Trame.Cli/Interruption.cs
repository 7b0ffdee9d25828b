using System.Runtime.InteropServices;

namespace Trame.Cli;

/// <summary>Turns the signals that would end the tool into a request to wind up, which may mean restoring a device.</summary>
internal sealed class Interruption : IDisposable
{
    private static readonly PosixSignal[] Signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

    private readonly CancellationTokenSource _request = new();
    private readonly TaskCompletionSource _woundUp = new();
    private readonly List<PosixSignalRegistration> _registrations;

    /// <param name="windsUp">Whether the command has something to finish. Any other just ends.</param>
    public Interruption(bool windsUp) =>
        _registrations = windsUp ? [.. Signals.Select(signal => PosixSignalRegistration.Create(signal, Handle))] : [];

    public CancellationToken Token => _request.Token;

    public void Dispose()
    {
        _woundUp.TrySetResult();
        _registrations.ForEach(registration => registration.Dispose());
        _request.Dispose();
    }

    private void Handle(PosixSignalContext context)
    {
        // A second signal ends the tool at once. A hang-up does not count: it comes from both the terminal and the shell.
        bool isHangUp = context.Signal == PosixSignal.SIGHUP;
        context.Cancel = isHangUp || !_request.IsCancellationRequested;
        if (!_woundUp.Task.IsCompleted)
        {
            _ = _request.CancelAsync();
        }

        // Windows ends a process whose console is closed as soon as this returns, and after a few seconds in any case.
        if (isHangUp && OperatingSystem.IsWindows())
        {
            _woundUp.Task.Wait();
        }
    }
}
