using Trame.Commands;
using Trame.Conformance.Recordings;
using Trame.Conformance.Safety;
using Trame.Conformance.Sampling;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Deliveries;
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
    private readonly SetUps _setUps = new(spec, samples);

    public IEnumerable<ConformanceCase> All()
    {
        IEnumerable<CommandDescriptor> available = _protocol.Commands.Where(command => command.IsAvailable(spec.Settings));
        List<SampleRequest> all = [.. available.Select(_setUps.SampleOf).OfType<SampleRequest>()];
        List<SampleRequest> answered = all.FindAll(request => !request.Command.IsOneWay);
        var conversations = new ConversationCases(_protocol, _setUps);
        List<ConformanceCase> cases =
        [
            .. Derive(answered).Concat(conversations.OfStreams(all)).Select(each => each.ToCase(_protocol, _setUps)),
        ];
        bool onlyTalks = answered.Count == 0 && !_protocol.HasCustomProcedure;
        return [.. conversations.OfSetUps(), .. cases, .. onlyTalks ? TalkerCase.Of(_protocol) : []];
    }

    private IEnumerable<DerivedCase> Derive(List<SampleRequest> requests)
    {
        // The line itself is tried with one command: a harmless one, that needs and opens the least, and whose answer shows the most.
        List<SampleRequest> simplestFirst = [.. requests.OrderBy(request => Weight(request.Command))];
        List<SampleRequest> reads = simplestFirst.FindAll(request => request.Command is { Effect: Effect.Read, IsLenient: false });
        SampleRequest? read = reads.MinBy(request => (Weight(request.Command), request.Command.Answer is null));
        if (_protocol.HasCustomProcedure)
        {
            return read is null ? [] : Bytewise(read);
        }

        SampleRequest? probe = read ?? simplestFirst.FirstOrDefault();
        if (probe is null)
        {
            return [];
        }

        IEnumerable<DerivedCase> ofLine = _protocol.Delivery is null
            ? OfLine(probe, [probe, .. reads, .. simplestFirst])
            : new DeliveryCases(spec, probe, [.. reads, .. simplestFirst]).All();
        return
        [
            .. requests.SelectMany(OfCommand),
            .. Bytewise(probe),
            .. ofLine,
            .. new ConversationCases(_protocol, _setUps).OfSequence(probe),
        ];
    }

    private int Weight(CommandDescriptor command) => _setUps.Before(command).Count + (command.Until is null ? 0 : _protocol.Commands.Count);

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

    private IEnumerable<DerivedCase> OfCommand(SampleRequest request)
    {
        string name = request.Command.Name;
        yield return DerivedCase.Of(request, "replies", Titles.Replies.With(name), request.ExpectReplyAsync) with
        {
            ProvesSetUp = request.IsSetUp,
        };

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
    private bool MayVary(FieldDescriptor field) => !field.IsSecret && !spec.Settings.Fills(field.Name);

    private bool MayForgetCutFrame(TypeDescriptor type, bool isNumbered)
    {
        bool isLine = type.Traits.Terminators.Count > 0;

        // Numbered frames that only their length ends are those of a connection. It loses no byte, and a device may close it for a cut one.
        bool isOnConnection = isNumbered && !isLine && !type.Traits.HasChecksum;

        // A device that answers bad lines waits for the end of each, as for a typist.
        bool answersAny = _protocol.Handlers.Any(handler => handler is { Command: null, Period: null });
        bool awaitsLineEnd = answersAny && isLine && _protocol.RequestCarrier is null;
        return !isOnConnection && !awaitsLineEnd;
    }

    private TypeDescriptor FrameOf(SampleRequest request) => _protocol.RequestCarrier?.Frame ?? request.Command.Request;

    private DerivedCase? WrongChecksum(SampleRequest request)
    {
        if (Framed(request.Value) is not { Length: > 1 } frame || ChecksumFinder.Spoil(FrameOf(request), frame) is not { } spoiled)
        {
            return null;
        }

        return DerivedCase.Of(request, "wrong_checksum", Titles.WrongChecksum, session =>
            request.ExpectNotDoneAsync(session, request.Value.Encode(), spoiled, mayAnswer: false)
        );
    }

    /// <param name="request">What the line is tried with.</param>
    /// <param name="others">The requests to choose from, in order, since a sign-on often has no checksum where the rest have one.</param>
    private IEnumerable<DerivedCase> OfLine(SampleRequest request, List<SampleRequest> others)
    {
        if (others.Select(WrongChecksum).FirstOrDefault(found => found is not null) is { } wrongChecksum)
        {
            yield return wrongChecksum;
        }

        if (Framed(request.Value) is not { Length: > 1 } frame)
        {
            yield break;
        }

        TypeDescriptor type = FrameOf(request);
        bool hasClearStart = HasClearStart(type, frame);
        bool isNumbered = _protocol.SequenceOf(request.Command) is not null;

        // Half of a frame that a silence ends may be a frame too.
        bool isCutWhole = type.Traits.EndsInSilence && type.Reads(frame.AsSpan(0, frame.Length / 2));
        if (!isCutWhole && (hasClearStart || MayForgetCutFrame(type, isNumbered)))
        {
            yield return DerivedCase.Of(request, "cut", Titles.Cut, session =>
                request.ExpectReplyAfterCutAsync(session, frame, hasClearStart)
            );
        }

        // A number that is counted at run time would give the frame another checksum.
        if (isNumbered)
        {
            yield break;
        }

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

    /// <summary>Where a silence ends a frame, bytes that come one by one are as many frames.</summary>
    private IEnumerable<DerivedCase> Bytewise(SampleRequest request) =>
        FrameOf(request).Traits.EndsInSilence
            ? []
            : [DerivedCase.Of(request, "bytewise", Titles.Bytewise, request.ExpectReplyBytewiseAsync)];

    private Trial? SoundTrial(SampleRequest request, MessageValue value)
    {
        SampleRequest varied = request with { Value = value };
        return Framed(value) is { } frame ? new Trial(frame, varied.IsRefusedAsync) : null;
    }

    private Trial? UnsoundTrial(SampleRequest request, byte[] content)
    {
        // Under a delivery, the acknowledgement says only that the blocks have arrived.
        bool isDelivered = _protocol.Delivery is not null;
        bool showsNothing = isDelivered && request.Command.IsOnlyAcknowledged;
        return !showsNothing && Framed(content) is { } frame ? new Trial(frame, session => RunAsync(session, frame)) : null;

        // It ends with the sample, which leaves no doubt that the device has the command.
        async Task<bool> RunAsync(IHostSession session, byte[] unsound)
        {
            ByteString question = isDelivered ? content : request.Value.Encode();
            await request.ExpectNotDoneAsync(session, question, isDelivered ? null : unsound, mayAnswer: true).ConfigureAwait(false);
            return false;
        }
    }

    /// <summary>Bytes that were made up for one command and are another say nothing of the first, so they are never sent.</summary>
    private DerivedCase MadeUpCase(SampleRequest request, string name, Phrase title, List<Trial> trials)
    {
        List<Phrase?> others = [.. trials.Select(trial => OtherCommandIn(trial.Frame, request.Command))];
        Phrase? firstOther = others.Find(other => other is not null);
        int revision = firstOther is null && request.Command.Refused is null ? CaseStamp.FirstRevision : ConfirmsRefusals;
        return DerivedCase.Of(request, name, title, RunAsync) with { IsMadeUp = true, Revision = revision };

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

    private byte[]? Framed(MessageValue request) => Samples.TryEncode(request) is { } bytes ? Framed(bytes) : null;

    private byte[]? Framed(byte[] request)
    {
        try
        {
            if (DeliveryRules.OfHost(spec.Settings, new ChannelOptions(), line: default)?.Outgoing is not { } blocks)
            {
                return _carriage.Wrap(request);
            }

            // Only its first block, and as a whole message only if it is one.
            List<ByteString> parts = blocks.Split(request);
            return blocks.Wrap(parts[0], blocks.Number?.Min, isLast: parts.Count == 1);
        }
        catch (Exception misfit) when (misfit is EncodeException or DecodeException)
        {
            return null;
        }
    }

    /// <summary>A made-up frame, and the steps that send it.</summary>
    private sealed record Trial(byte[] Frame, Func<IHostSession, Task<bool>> IsRefusedAsync);
}
