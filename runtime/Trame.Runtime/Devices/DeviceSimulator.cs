using System.Diagnostics.CodeAnalysis;
using Trame.Commands;

namespace Trame.Devices;

/// <summary>
/// Puts a device that is written in C# behind its spec's procedure: framing, addresses, sequence numbers and acknowledgements.
/// A generated dispatcher's <c>Simulate</c> makes one.
/// </summary>
public sealed class DeviceSimulator : ISimulator, IHasDevice, IResponder
{
    private readonly SimulatedDevice _device;
    private readonly Func<ByteString, Reply?> _dispatch;

    /// <summary>Makes a simulator.</summary>
    /// <param name="settings">The protocol, and the device's address.</param>
    /// <param name="dispatch">Carries out a request, or gives null for one that is no command.</param>
    /// <param name="time">Its clock; by default the system's.</param>
    /// <exception cref="NotSupportedException">The spec names a custom procedure.</exception>
    public DeviceSimulator(Settings settings, Func<ByteString, Reply?> dispatch, TimeProvider? time = null)
    {
        if (settings.Protocol.HasCustomProcedure)
        {
            throw new NotSupportedException($"The procedure of {settings.Protocol.Name} is written in C#, and so is its simulator.");
        }

        _device = new SimulatedDevice(settings, time ?? TimeProvider.System, this);
        _dispatch = dispatch;
    }

    /// <summary>Raised with the name of each command that it receives.</summary>
    public event Action<string>? Displayed;

    SimulatedDevice IHasDevice.Device => _device;

    /// <inheritdoc/>
    public IProcedure OpenPort() => _device.OpenPort(talk: []);

    /// <summary>Sends an event on every open port. Any thread may call it; from a command's method, the event follows the reply.</summary>
    /// <exception cref="ArgumentException">The spec does not let a device send this unasked, or it breaks a rule of its type.</exception>
    [SuppressMessage("Reliability", "CA2002", Justification = "A host makes every call into a simulator under this lock.")]
    public void Send(IMessage message)
    {
        ByteString content = message.Encode();
        if (!DeviceOutput.Of(_device.Settings.Protocol).Unasked.Any(type => type.MessageType == message.GetType()))
        {
            throw new ArgumentException($"{message.GetType().Name} is nothing that this device may send unasked.", nameof(message));
        }

        lock (this)
        {
            _device.Announce(content);
        }
    }

    void IResponder.Take(Incoming incoming)
    {
        if (incoming.Request is not { } request || new Protocol(_device.Settings.Protocol).Identify(request) is not { } command)
        {
            return;
        }

        Displayed?.Invoke(command.Name);
        if (command.IsAvailable(_device.Settings) && _dispatch(request) is { Kind: ReplyKind.Data } reply)
        {
            incoming.Port.Answer(incoming, reply.Data);
        }
    }
}
