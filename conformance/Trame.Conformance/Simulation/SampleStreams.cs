using Trame.Conformance.Sampling;
using Trame.Descriptors;
using Trame.Devices;

namespace Trame.Conformance.Simulation;

/// <summary>Runs the streams that the spec gives no behaviour: each sends its sample until its command stops it.</summary>
internal sealed class SampleStreams(SimulatedDevice device, Agenda agenda, Samples samples)
{
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(200);

    private readonly HashSet<CommandDescriptor> _running = [];
    private readonly HashSet<CommandDescriptor> _scheduled = [];

    public void Start(CommandDescriptor? command)
    {
        if (command?.Streams is not { } type || samples.Of(type) is not { } sample)
        {
            return;
        }

        _running.Add(command);
        if (_scheduled.Add(command))
        {
            agenda.Add(Period, () => Tick(command, sample.Encode()));
        }
    }

    public void StopThoseEndedBy(CommandDescriptor command) => _running.RemoveWhere(start => start.Until == command.Name);

    private void Tick(CommandDescriptor command, ByteString sample)
    {
        if (!_running.Contains(command))
        {
            _scheduled.Remove(command);
            return;
        }

        try
        {
            device.Announce(sample);
            agenda.Add(Period, () => Tick(command, sample));
        }
        catch (Exception misfit) when (misfit is EncodeException or DecodeException)
        {
            // No carrier can hold it, so the stream stays silent, and its case says so.
            _scheduled.Remove(command);
        }
    }
}
