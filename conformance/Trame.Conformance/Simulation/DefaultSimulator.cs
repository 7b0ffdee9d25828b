using Trame.Conformance.Sampling;
using Trame.Conformance.Scripting;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Faults;
using Trame.Privacy;

namespace Trame.Conformance.Simulation;

/// <summary>
/// A device for a spec that has no C#. It does what the spec's handlers say. Without one, it answers as the scenario does that best
/// matches the last requests, and otherwise from the examples. If the spec has no commands, it sends its device's examples in turn.
/// </summary>
internal sealed class DefaultSimulator : ISimulator, IHasDevice, IResponder
{
    private readonly ConfiguredProtocol _spec;
    private readonly AnswerBook _answers;
    private readonly ScriptBook _scripts;
    private readonly Secrets _secrets;
    private readonly Agenda _agenda;
    private readonly Behaviour _behaviour;
    private readonly SampleStreams _streams;

    private DefaultSimulator(ConfiguredProtocol spec, TimeProvider time)
    {
        _spec = spec;
        _answers = new AnswerBook(spec.Protocol);
        _scripts = new ScriptBook(spec, _answers);
        _secrets = new Secrets(spec.Settings);
        _agenda = new Agenda(time);
        Device = new SimulatedDevice(spec.Settings, time, this);
        _streams = new SampleStreams(Device, _agenda, _answers.Samples);
        _behaviour = new Behaviour(spec, Device, _agenda) { OnNote = Display, OnMistake = TellMistake };
        _behaviour.Start();
    }

    public event Action<string>? Displayed;

    public SimulatedDevice Device { get; }

    /// <summary>Whether a mistake in a handler ends the case under way. Otherwise it is displayed, and the device goes on.</summary>
    public bool ThrowsMistakes { get; set; }

    TimeSpan? IResponder.WakeIn => _agenda.WakeIn;

    IEnumerable<ByteString> IResponder.OddBytes => _behaviour.TakesAny ? [] : _scripts.AnsweredBytes;

    bool IResponder.TakesBadLines => _behaviour.TakesAny;

    /// <summary>The protocol's own simulator, or else this one.</summary>
    /// <exception cref="FormatException">The settings describe no device that can be simulated.</exception>
    public static ISimulator UnlessProtocolHasOne(ConfiguredProtocol spec, TimeProvider time) =>
        spec.Protocol.CreateSimulator(spec.Settings, time) ?? new DefaultSimulator(spec, time);

    public IProcedure OpenPort()
    {
        bool talksByItself = _spec.Descriptor.Handlers.Any(handler => handler.Period is not null);
        return Device.OpenPort(talksByItself ? [] : [.. TalkedValues().Select(Samples.TryEncode).OfType<byte[]>()]);
    }

    void IResponder.Wake() => _agenda.RunDue();

    void IResponder.Take(Incoming incoming)
    {
        CommandDescriptor? command = null;
        ByteString key = incoming.Sent;
        if (incoming.Request is { } request)
        {
            command = _spec.Protocol.Identify(request);
            key = Rehearsal.KeyOf(_spec.Protocol, request) ?? key;
        }

        RehearsedExchange? rehearsed = _scripts.Follow(key);
        if (command is not null)
        {
            Displayed?.Invoke(command.Name);
            _streams.StopThoseEndedBy(command);
        }

        bool isAvailable = command?.IsAvailable(_spec.Settings) == true;
        if (!_behaviour.TryTake(incoming, isAvailable ? command : null))
        {
            AnswerFromSamples(incoming, command, rehearsed);
        }
    }

    private IEnumerable<MessageValue> TalkedValues()
    {
        List<TypeDescriptor> frames = Samples.TalkerFrames(_spec.Descriptor);
        IEnumerable<ExampleDescriptor> examples = _spec.Descriptor.Examples.Where(example => frames.Contains(example.Type));
        List<MessageValue> shown = [.. examples.SelectMany(Samples.ValuesOf)];
        return shown.Count > 0 ? shown : frames.Select(_answers.Samples.Of).OfType<MessageValue>();
    }

    private void AnswerFromSamples(Incoming incoming, CommandDescriptor? command, RehearsedExchange? rehearsed)
    {
        try
        {
            ByteString? fromExamples = rehearsed is null && incoming.Request is { } request ? _answers.ReplyTo(request) : null;
            if ((rehearsed?.Answer ?? fromExamples) is { } answer)
            {
                incoming.Port.Answer(incoming, answer);
            }

            incoming.Port.Write(rehearsed?.Reply.ToArray());
            rehearsed?.Events.ForEach(incoming.Port.Send);
            _streams.Start(command);
        }
        catch (Exception misfit) when (misfit is EncodeException or DecodeException)
        {
            Display($"no answer: {misfit.Message}");
        }
    }

    private void Display(string line) => Displayed?.Invoke(_secrets.Mask(line));

    private void TellMistake(Fault reason)
    {
        if (ThrowsMistakes)
        {
            throw CaseEndedException.Broken(reason);
        }

        Display($"mistake: {Wording.Of(Verdict.Error, reason)}");
    }
}
