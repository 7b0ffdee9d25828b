using Trame.Commands;
using Trame.Conformance.Running;
using Trame.Descriptors;
using Trame.Text;

namespace Trame.Conformance.Derived;

/// <summary>
/// The cases that follow from a spec's commands, for a device. Under a procedure written in C# only delivery a byte at a time
/// is derived: what a device must do with bounds, wrong checksums and cut frames then depends on that procedure, and is for scenarios.
/// </summary>
internal sealed class DeviceCases(ConformanceSuite suite, Samples samples)
{
    private readonly ProtocolDescriptor _protocol = suite.Descriptor;
    private readonly Carriage _carriage = new(suite.Descriptor.RequestCarrier, suite.Settings);

    public IEnumerable<ConformanceCase> All()
    {
        List<Sampled> commands = [.. _protocol.Commands.Where(command => !command.IsOneWay && command.IsAvailable(suite.Settings))
            .Select(command => samples.Of(command.Request) is { } request ? new Sampled(command, request) : null).OfType<Sampled>()];
        Sampled? read = commands.Find(each => each.Command is { Effect: Effect.Read, IsLenient: false, Answer: not null })
            ?? commands.Find(each => each.Command is { Effect: Effect.Read, IsLenient: false });
        if (_protocol.HasCustomProcedure)
        {
            return read is null ? [] : [Bytewise(read)];
        }

        IEnumerable<ConformanceCase> line = (read ?? commands.FirstOrDefault()) is { } probe ? OfDefaultProcedure(probe).Prepend(Bytewise(probe)) : TalkerCase.Of(_protocol);
        return commands.SelectMany(OfCommand).Concat(line);
    }

    private static async Task ExpectReplyAsync(Session session, Sampled sampled, ByteString request)
    {
        CommandDescriptor command = sampled.Command;
        Pattern?[] outcomes = [command.Answer is null ? null : OutcomePattern.Data, command.Done is null ? null : OutcomePattern.Done, command.Refused is null ? null : OutcomePattern.Refused];
        if (command.Effect != Effect.Read)
        {
            session.Changed($"whatever {command.Name} sets");
        }

        await session.AskAsync(request, sampled.Where).ConfigureAwait(false);
        await session.ExpectAsync([.. outcomes.OfType<Pattern>()], sampled.Where).ConfigureAwait(false);
    }

    private ConformanceCase Case(Sampled sampled, string name, string title, Func<Session, Task> dialogue, bool isMadeUp = false) =>
        new(_protocol, sampled.Command.Clause, $"derived.{sampled.Command.Name}.{name}", title)
        {
            // Nobody has looked at a value that is made up, so writing it may do anything.
            Effect = sampled.Command.Effect == Effect.Write && (isMadeUp || (samples.Shown(sampled.Command.Request) is null && sampled.Request.Values.Count > 0))
                ? Effect.Destructive
                : sampled.Command.Effect,
            Dialogue = dialogue,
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
        yield return Case(sampled, "replies", $"{name} gets a well-formed reply.", session => ExpectReplyAsync(session, sampled, sampled.Bytes));
        foreach (FieldDescriptor field in Variations.Bounded(sampled.Request).Where(field => !field.IsSecret && !suite.Settings.Has(field.Name)))
        {
            List<MessageValue> atBounds = [.. Variations.AtBounds(sampled.Request, field).Where(value => Framed(value) is not null)];
            List<byte[]> past = [.. Variations.BytesPastBounds(sampled.Request, field).Select(Framed).OfType<byte[]>()];
            if (atBounds.Count > 0)
            {
                yield return Case(sampled, $"at_bounds.{field.Name}", $"{name} gets a well-formed reply with {field.Name} at its bounds.", async session =>
                {
                    foreach (MessageValue value in atBounds)
                    {
                        await ExpectReplyAsync(session, sampled, value.Encode()).ConfigureAwait(false);
                    }
                }, isMadeUp: true);
            }

            if (past.Count > 0)
            {
                yield return Case(sampled, $"past_bounds.{field.Name}", $"{name} is not done with {field.Name} past its bounds, and the device goes on.", async session =>
                {
                    foreach (byte[] frame in past)
                    {
                        await SendUnsoundAsync(session, sampled, frame, mayAnswer: true).ConfigureAwait(false);
                    }
                }, isMadeUp: true);
            }
        }
    }

    private ConformanceCase Bytewise(Sampled sampled) => Case(sampled, "bytewise", "A request that comes a byte at a time gets its reply.", session =>
    {
        session.Link.SendsBytewise = true;
        return session.Link.IsDatagram ? throw new CaseEndedException(Verdict.Skipped, "a datagram holds a whole frame") : ExpectReplyAsync(session, sampled, sampled.Bytes);
    });

    private IEnumerable<ConformanceCase> OfDefaultProcedure(Sampled sampled)
    {
        if (Framed(sampled.Request) is not { Length: > 1 } frame)
        {
            yield break;
        }

        if (ChecksumFinder.Spoil(FrameOf(sampled), frame) is { } spoiled)
        {
            yield return Case(sampled, "wrong_checksum", "A request with a wrong checksum is not carried out, and the next one is.", session =>
                SendUnsoundAsync(session, sampled, spoiled, mayAnswer: false));
        }

        bool hasClearStart = Variations.StartOf(FrameOf(sampled)) is { } start && !char.IsAsciiLetterOrDigit((char)start) && start < 0x80 && !frame.AsSpan(1).Contains(start);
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
                throw new CaseEndedException(Verdict.Inconclusive, "it got no sound reply, and nothing in the spec marks the start of a frame beyond doubt");
            }
        });
        foreach ((byte check, MessageValue request) in Variations.WithChecksums(sampled.Request, Framed, FrameOf(sampled), _protocol).OrderBy(pair => pair.Key))
        {
            yield return Case(
                sampled,
                FormattableString.Invariant($"checksum_is_{check:X2}"),
                $"A request whose checksum holds {Notation.Format([check])} gets its reply.",
                session => ExpectReplyAsync(session, sampled, request.Encode()),
                isMadeUp: true);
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
            outcome = (await session.ExpectAsync([OutcomePattern.Done, OutcomePattern.Data, OutcomePattern.Any, OutcomePattern.Silence], sampled.Where).ConfigureAwait(false)).Index;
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

    private sealed record Sampled(CommandDescriptor Command, MessageValue Request)
    {
        public ByteString Bytes => Request.Encode();

        public Citation Where => new(Command.Clause);
    }
}
