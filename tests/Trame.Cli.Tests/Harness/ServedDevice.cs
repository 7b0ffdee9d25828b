using Trame.Devices;
using Trame.Links;
using Trame.Testing.Devices;

namespace Trame.Cli.Tests.Harness;

/// <summary>A device of the catalogue, on a loopback port.</summary>
internal sealed class ServedDevice : IAsyncDisposable
{
    private readonly CancellationTokenSource _stop = new();
    private readonly ILinkListener _listener = Link.Listen("tcp://127.0.0.1:0");
    private readonly IInspectableSimulator _device;
    private readonly Task _serving;

    public ServedDevice(string name)
    {
        TestDevice device = DeviceCatalog.Named(name);
        _device = device.Create(TimeProvider.System);
        _serving = Task.Run(() => DeviceHost.ServeAsync(_device, _listener, _stop.Token));
        Settings = string.Join(' ', device.Settings.Select(setting => $"--set '{setting.Key}={setting.Value}'"));
    }

    public string Target => $"--target {_listener.Address}";

    public string Settings { get; }

    public T Inspect<T>(Func<IInspectableSimulator, T> look)
    {
        lock (_device)
        {
            return look(_device);
        }
    }

    /// <summary>The options that reach it and describe it.</summary>
    public override string ToString() => $"{Target} {Settings}";

    public async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        await _serving;
        await _listener.DisposeAsync();
        _stop.Dispose();
    }
}
