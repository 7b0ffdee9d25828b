using Trame.Commands;
using Trame.Conformance.Recordings;
using Trame.Conformance.Running;
using Trame.Conformance.Safety;
using Trame.Descriptors;
using Trame.Text;

namespace Trame.Conformance.Derived;

/// <summary>
/// The cases that follow from a spec's commands, for a device. Under a procedure written in C# only delivery a byte at a time
/// is derived: what a device must do with bounds, wrong checksums and cut frames then depends on that procedure, and is for scenarios.
/// </summary>
internal sealed class DeviceCases(ConformanceSuite suite, Samples samples)
{
    /// <summary>The revision of the kit since which made-up bytes that are another command are not sent.</summary>
    private const int SparesOtherCommands = 2;

    private readonly ProtocolDescriptor _protocol = suite.Descriptor;
    private readonly RequestFinder _requests = new(suite.Protocol);
    private readonly Carriage _carriage = new(suite.Descriptor.RequestCarrier, suite.Settings);

    public IEnumerable<ConformanceCase> All()
    {
        List<Sampled> commands =
        [
            .. _protocol
                .Commands.Where(command => !command.IsOneWay && command.IsAvailable(suite.Settings))
                .Select(command => samples.Of(command.Request) is { } request ? new Sampled(command, request) : null)
                .OfType<Sampled>(),
        ];
        Sampled? read = commands.Find(each => each.Command is { Effect: Effect.Read, IsLenient: false, Answer: not null })
            ?? commands.Find(each => each.Command is { Effect: Effect.Read, IsLenient: false });
        if (_protocol.HasCustomProcedure)
        {
            return read is null ? [] : [Bytewise(read)];
        }

        IEnumerable<ConformanceCase> line = (read ?? commands.FirstOrDefault()) is { } probe
            ? OfDefaultProcedure(probe).Prepend(Bytewise(probe))
            : TalkerCase.Of(_protocol);
        return commands.SelectMany(OfCommand).Concat(line);
    }

    private static async Task ExpectReplyAsync(Session session, Sampled sampled, ByteString request)
    {
        CommandDescriptor command = sampled.Command;
        Pattern?[] outcomes =
        [
            command.Answer is null ? null : OutcomePattern.Data,
            command.Done is null ? null : OutcomePattern.Done,
            command.Refused is null ? null : OutcomePattern.Refused,
        ];
        int linesBefore = session.Link.Log.Count;
        try
        {
            await session.AskAsync(request, sampled.Where).ConfigureAwait(false);
        }
        finally
        {
            if (command.Effect != Effect.Read && session.Link.Log.Skip(linesBefore).Any(entry => entry.Direction == Direction.Sent))
            {
                session.ChangedBy(command);
            }
        }

        await session.ExpectAsync([.. outcomes.OfType<Pattern>()], sampled.Where).ConfigureAwait(false);
    }

    /// <summary>Whether a device can tell that a new frame begins inside a cut one.</summary>
    private static bool HasClearStart(TypeDescriptor type, byte[] frame) =>
        type.Traits.HasStartMarker
        && Variations.StartOf(type) is { } start and < 0x80
        && !char.IsAsciiLetterOrDigit((char)start)
        && !frame.AsSpan(1).Contains(start);

    private ConformanceCase Case(
        Sampled sampled,
        string name,
        string title,
        Func<Session, Task> dialogue,
        bool isMadeUp = false,
        int revision = CaseStamp.FirstRevision
    ) =>
        new(_protocol, sampled.Command.Clause, $"derived.{sampled.Command.Name}.{name}", title)
        {
            // Nobody has looked at a value that is made up, so writing it may do anything.
            Effect =
                sampled.Command.Effect == Effect.Write
                && (isMadeUp || (samples.Shown(sampled.Command.Request) is null && sampled.Request.Values.Count > 0))
                    ? Effect.Destructive
                    : sampled.Command.Effect,
            Dialogue = dialogue,
            Revision = revision,
        };

    private TypeDescriptor FrameOf(Sampled sampled) => _protocol.RequestCarrier?.Frame ?? sampled.Command.Request;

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

    private IEnumerable<ConformanceCase> OfCommand(Sampled sampled)
    {
        string name = sampled.Command.Name;
        yield return Case(sampled, "replies", $"{name} gets a well-formed reply.", session =>
            ExpectReplyAsync(session, sampled, sampled.Bytes)
        );
        foreach (
            FieldDescriptor field in Variations.Bounded(sampled.Request).Where(field => !field.IsSecret && !suite.Settings.Has(field.Name))
        )
        {
            List<MessageValue> atBounds = [.. Variations.AtBounds(sampled.Request, field).Where(value => Framed(value) is not null)];
            List<byte[]> past = [.. Variations.BytesPastBounds(sampled.Request, field).Select(Framed).OfType<byte[]>()];
            if (atBounds.Count > 0)
            {
                string title = $"{name} gets a well-formed reply with {field.Name} at its bounds.";
                IEnumerable<Trial> trials = atBounds.Select(value => new Trial(Framed(value) ?? [], session =>
                    ExpectReplyAsync(session, sampled, value.Encode())
                ));
                yield return MadeUpCase(sampled, $"at_bounds.{field.Name}", title, [.. trials]);
            }

            if (past.Count > 0)
            {
                string title = $"{name} is not done with {field.Name} past its bounds, and the device goes on.";
                IEnumerable<Trial> trials = past.Select(frame => new Trial(frame, session =>
                    SendUnsoundAsync(session, sampled, frame, mayAnswer: true)
                ));
                yield return MadeUpCase(sampled, $"past_bounds.{field.Name}", title, [.. trials]);
            }
        }
    }

    /// <summary>Bytes that were made up for one command and are another say nothing of the first, so they are not sent at any allowance.</summary>
    private ConformanceCase MadeUpCase(Sampled sampled, string name, string title, List<Trial> trials)
    {
        List<string?> others = [.. trials.Select(trial => OtherCommand(sampled, trial.Frame))];
        string? other = others.Find(command => command is not null);
        int revision = other is null ? CaseStamp.FirstRevision : SparesOtherCommands;
        return Case(sampled, name, title, RunAsync, isMadeUp: true, revision);

        async Task RunAsync(Session session)
        {
            foreach (Trial trial in trials.Where((_, index) => others[index] is null))
            {
                await trial.RunAsync(session).ConfigureAwait(false);
            }

            if (other is not null)
            {
                throw new CaseEndedException(Verdict.Skipped, $"one of its values would make the command {other}, so it was not sent");
            }
        }
    }

    private string? OtherCommand(Sampled sampled, byte[] frame) =>
        _requests
            .In(frame)
            .Where(request => request.End == frame.Length && request.Name != sampled.Command.Name)
            .Select(request => request.Name)
            .FirstOrDefault();

    private ConformanceCase Bytewise(Sampled sampled) =>
        Case(sampled, "bytewise", "A request that comes a byte at a time gets its reply.", session =>
        {
            session.Link.SendsBytewise = true;
            return session.Link.IsDatagram
                ? throw new CaseEndedException(Verdict.Skipped, "a datagram holds a whole frame")
                : ExpectReplyAsync(session, sampled, sampled.Bytes);
        });

    private IEnumerable<ConformanceCase> OfDefaultProcedure(Sampled sampled)
    {
        if (Framed(sampled.Request) is not { Length: > 1 } frame)
        {
            yield break;
        }

        if (ChecksumFinder.Spoil(FrameOf(sampled), frame) is { } spoiled)
        {
            yield return Case(
                sampled,
                "wrong_checksum",
                "A request with a wrong checksum is not carried out, and the next one is.",
                session => SendUnsoundAsync(session, sampled, spoiled, mayAnswer: false)
            );
        }

        bool hasClearStart = HasClearStart(FrameOf(sampled), frame);
        yield return Case(sampled, "cut", "A request that follows a cut one gets its reply.", async session =>
        {
            await session.SendAsync(frame[..(frame.Length / 2)]).ConfigureAwait(false);
            await session.DrainAsync().ConfigureAwait(false);
            try
            {
                await ExpectReplyAsync(session, sampled, sampled.Bytes).ConfigureAwait(false);
            }
            catch (CaseEndedException failure) when (failure.Verdict == Verdict.Fail && !hasClearStart)
            {
                await session.DrainAsync().ConfigureAwait(false);
                throw new CaseEndedException(
                    Verdict.Inconclusive,
                    "it got no sound reply, and nothing in the spec marks the start of a frame beyond doubt"
                );
            }
        });
        foreach (
            (byte check, MessageValue request) in Variations
                .WithChecksums(sampled.Request, Framed, FrameOf(sampled), _protocol)
                .OrderBy(pair => pair.Key)
        )
        {
            yield return MadeUpCase(
                sampled,
                FormattableString.Invariant($"checksum_is_{check:X2}"),
                $"A request whose checksum holds {Notation.Format([check])} gets its reply.",
                [new(Framed(request) ?? [], session => ExpectReplyAsync(session, sampled, request.Encode()))]
            );
        }
    }

    /// <summary>The spec does not say how a device turns a request down, so anything passes but carrying it out.</summary>
    private static async Task SendUnsoundAsync(Session session, Sampled sampled, byte[] frame, bool mayAnswer)
    {
        (session.Link.Tamper, session.IsTolerant) = (_ => frame, true);
        int outcome = -1;
        try
        {
            await session.AskAsync(sampled.Bytes, sampled.Where).ConfigureAwait(false);
            outcome = (
                await session
                    .ExpectAsync([OutcomePattern.Done, OutcomePattern.Data, OutcomePattern.Any, OutcomePattern.Silence], sampled.Where)
                    .ConfigureAwait(false)
            ).Index;
        }
        catch (CaseEndedException other) when (other.Verdict == Verdict.Fail)
        {
            session.Note("the device sent something that the spec does not describe");
        }

        (session.Link.Tamper, session.IsTolerant) = (null, false);
        if (outcome == 0 || (outcome == 1 && !mayAnswer))
        {
            session.Fail(sampled.Where, "silence or a refusal", outcome == 0 ? "'done'" : "an answer");
        }

        await ExpectReplyAsync(session, sampled, sampled.Bytes).ConfigureAwait(false);
    }

    /// <summary>A made-up frame, and the steps that send it.</summary>
    private sealed record Trial(byte[] Frame, Func<Session, Task> RunAsync);

    private sealed record Sampled(CommandDescriptor Command, MessageValue Request)
    {
        public ByteString Bytes => Request.Encode();

        public Citation Where => new(Command.Clause);
    }
}
