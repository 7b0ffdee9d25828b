using Trame.Commands;
using Trame.Conformance.Recordings;
using Trame.Conformance.Safety;
using Trame.Conformance.Sampling;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;
using Trame.Text;

namespace Trame.Conformance.Cases;

/// <summary>
/// The cases that follow from a spec's commands, for a device. Under a procedure written in C# only delivery a byte at a time
/// is derived: what a device must do with bounds, wrong checksums and cut frames then depends on that procedure, and is for scenarios.
/// </summary>
internal sealed class DeviceCases(ConfiguredProtocol spec, Samples samples)
{
    /// <summary>The revision of the kit since which the sample is asked too, when every made-up value is refused.</summary>
    private const int ConfirmsRefusals = 3;

    private readonly ProtocolDescriptor _protocol = spec.Descriptor;
    private readonly RequestFinder _requests = new(spec.Protocol);
    private readonly Carriage _carriage = new(spec.Descriptor.RequestCarrier, spec.Settings);

    public IEnumerable<ConformanceCase> All()
    {
        IEnumerable<CommandDescriptor> answered = _protocol.Commands.Where(command =>
            !command.IsOneWay && command.IsAvailable(spec.Settings)
        );
        List<SampleRequest> requests = [.. answered.Select(SampleOf).OfType<SampleRequest>()];

        // The line itself is tried with one command: a harmless one, whose answer shows the most.
        List<SampleRequest> reads = requests.FindAll(request => request.Command is { Effect: Effect.Read, IsLenient: false });
        SampleRequest? read = reads.Find(request => request.Command.Answer is not null) ?? reads.FirstOrDefault();
        if (_protocol.HasCustomProcedure)
        {
            return read is null ? [] : [Bytewise(read)];
        }

        SampleRequest? probe = read ?? requests.FirstOrDefault();
        IEnumerable<ConformanceCase> ofLine = probe is null ? TalkerCase.Of(_protocol) : OfLine(probe);
        return requests.SelectMany(OfCommand).Concat(ofLine);
    }

    /// <summary>Whether a device can tell that a new frame begins inside a cut one.</summary>
    private bool HasClearStart(TypeDescriptor type, byte[] frame)
    {
        // Without a carrier or a checksum, a printable first character is only how that one command is spelt.
        bool isDeclared = type.StandsOutOfText || (type.Traits.HasStartMarker && _protocol.RequestCarrier is not null);
        if (!isDeclared || FramingChecksums.StartOf(type) is not { } start)
        {
            return false;
        }

        bool standsOut = char.IsAscii((char)start) && !char.IsAsciiLetterOrDigit((char)start);
        return standsOut && !frame.AsSpan(1).Contains(start);
    }

    private SampleRequest? SampleOf(CommandDescriptor command) =>
        samples.Of(command.Request) is { } value ? new SampleRequest(command, value) : null;

    private IEnumerable<ConformanceCase> OfCommand(SampleRequest request)
    {
        string name = request.Command.Name;
        yield return Case(request, "replies", Titles.Replies.With(name), request.ExpectReplyAsync);

        foreach (FieldDescriptor field in Variations.Bounded(request.Value).Where(MayVary))
        {
            IEnumerable<MessageValue> valuesAtBounds = Variations.AtBounds(request.Value, field);
            List<Trial> atBounds = [.. valuesAtBounds.Select(value => SoundTrial(request, value)).OfType<Trial>()];
            if (atBounds.Count > 0)
            {
                Phrase title = Titles.AtBounds.With(name, field.Name);
                yield return MadeUpCase(request, $"at_bounds.{field.Name}", title, atBounds);
            }

            IEnumerable<byte[]> bytesPastBounds = Variations.BytesPastBounds(request.Value, field);
            List<Trial> past = [.. bytesPastBounds.Select(bytes => UnsoundTrial(request, bytes)).OfType<Trial>()];
            if (past.Count > 0)
            {
                Phrase title = Titles.PastBounds.With(name, field.Name);
                yield return MadeUpCase(request, $"past_bounds.{field.Name}", title, past);
            }
        }
    }

    /// <summary>Another password could lock the device, and another address is another device.</summary>
    private bool MayVary(FieldDescriptor field) => !field.IsSecret && !spec.Settings.Has(field.Name);

    private IEnumerable<ConformanceCase> OfLine(SampleRequest request)
    {
        yield return Bytewise(request);
        if (Framed(request.Value) is not { Length: > 1 } frame)
        {
            yield break;
        }

        TypeDescriptor type = _protocol.RequestCarrier?.Frame ?? request.Command.Request;
        if (ChecksumFinder.Spoil(type, frame) is { } spoiled)
        {
            Phrase title = Titles.WrongChecksum;
            yield return Case(request, "wrong_checksum", title, session => request.ExpectNotDoneAsync(session, spoiled, mayAnswer: false));
        }

        bool hasClearStart = HasClearStart(type, frame);
        yield return Case(request, "cut", Titles.Cut, session => request.ExpectReplyAfterCutAsync(session, frame, hasClearStart));

        foreach ((byte checksum, MessageValue value) in FramingChecksums.Find(request.Value, Framed, type, _protocol))
        {
            string name = FormattableString.Invariant($"checksum_is_{checksum:X2}");
            Phrase title = Titles.FramingChecksum.With(Notation.Format([checksum]));
            if (SoundTrial(request, value) is { } trial)
            {
                yield return MadeUpCase(request, name, title, [trial]);
            }
        }
    }

    private ConformanceCase Bytewise(SampleRequest request) => Case(request, "bytewise", Titles.Bytewise, request.ExpectReplyBytewiseAsync);

    private Trial? SoundTrial(SampleRequest request, MessageValue value)
    {
        SampleRequest varied = request with { Value = value };
        return Framed(value) is { } frame ? new Trial(frame, varied.IsRefusedAsync) : null;
    }

    private Trial? UnsoundTrial(SampleRequest request, byte[] content)
    {
        return Framed(content) is { } frame ? new Trial(frame, session => RunAsync(session, frame)) : null;

        // It ends with the sample, which leaves no doubt that the device has the command.
        async Task<bool> RunAsync(IHostSession session, byte[] unsound)
        {
            await request.ExpectNotDoneAsync(session, unsound, mayAnswer: true).ConfigureAwait(false);
            return false;
        }
    }

    /// <summary>Bytes that were made up for one command and are another say nothing of the first, so they are never sent.</summary>
    private ConformanceCase MadeUpCase(SampleRequest request, string name, Phrase title, List<Trial> trials)
    {
        List<Phrase?> others = [.. trials.Select(trial => OtherCommandIn(trial.Frame, request.Command))];
        Phrase? firstOther = others.Find(other => other is not null);
        int revision = firstOther is null && request.Command.Refused is null ? CaseStamp.FirstRevision : ConfirmsRefusals;
        return Case(request, name, title, RunAsync, isMadeUp: true, revision);

        async Task RunAsync(IHostSession session)
        {
            bool areAllRefused = true;
            foreach (Trial trial in trials.Where((_, index) => others[index] is null))
            {
                areAllRefused &= await trial.IsRefusedAsync(session).ConfigureAwait(false);
            }

            if (firstOther is not null)
            {
                throw CaseEndedException.Skipped(Reasons.MakesOtherCommand.With(firstOther));
            }

            // A device may refuse a value that was made up, provided that it has the command.
            if (areAllRefused)
            {
                await request.ExpectReplyAsync(session).ConfigureAwait(false);
            }
        }
    }

    private Phrase? OtherCommandIn(byte[] frame, CommandDescriptor meant) =>
        _requests.In(frame).FirstOrDefault(read => read.End == frame.Length && read.Command?.Name != meant.Name)?.Name;

    private ConformanceCase Case(
        SampleRequest request,
        string name,
        Phrase title,
        Func<IHostSession, Task> steps,
        bool isMadeUp = false,
        int revision = CaseStamp.FirstRevision
    )
    {
        // Nobody has looked at a value that is made up, so writing it may do anything.
        CommandDescriptor command = request.Command;
        bool isUnseen = isMadeUp || (samples.Shown(command.Request) is null && request.Value.Values.Count > 0);
        return new ConformanceCase(_protocol, command.Clause, $"derived.{command.Name}.{name}", title)
        {
            Effect = command.Effect == Effect.Write && isUnseen ? Effect.Destructive : command.Effect,
            Body = new HostSteps(steps),
            Revision = revision,
        };
    }

    private byte[]? Framed(MessageValue request) => Samples.TryEncode(request) is { } bytes ? Framed(bytes) : null;

    private byte[]? Framed(byte[] request)
    {
        try
        {
            return _carriage.Wrap(request);
        }
        catch (Exception misfit) when (misfit is EncodeException or DecodeException)
        {
            return null;
        }
    }

    /// <summary>A made-up frame, and the steps that send it.</summary>
    private sealed record Trial(byte[] Frame, Func<IHostSession, Task<bool>> IsRefusedAsync);
}
