using Trame.Conformance.Steps;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Cases;

/// <summary>The cases that follow from a spec's set-ups, streams and sequence numbers.</summary>
internal sealed class ConversationCases(ProtocolDescriptor protocol, SetUps setUps)
{
    private const int FramesOfAStream = 3;

    /// <summary>Somewhere between the bounds, with other digits and bytes than either.</summary>
    private const decimal ShareOfRange = 0.3711m;

    /// <summary>The spec does not say how often a stream sends, so only a long silence fails one.</summary>
    private static readonly TimeSpan LongestGap = TimeSpan.FromSeconds(10);

    public IEnumerable<ConformanceCase> OfSetUps() =>
        setUps.Routines.Select(routine => new ConformanceCase(
            protocol,
            ClauseOf(routine),
            $"derived.{routine.Name}",
            Titles.SetsUp.With(routine.Name)
        )
        {
            Effect = setUps.EffectOf(routine),
            Proves = SetUps.ProofOf(routine.Name),
            Body = new HostSteps(session => SetUps.RunAsync(session, routine)),
        });

    public IEnumerable<DerivedCase> OfStreams(IEnumerable<SampleRequest> requests)
    {
        foreach (SampleRequest start in requests)
        {
            if (start.Command.Streams is { } type && protocol.CommandNamed(start.Command.Until) is { } stop)
            {
                Phrase title = Titles.Streams.With(start.Command.Name, type.Name, stop.Name);
                yield return DerivedCase.Of(start, "streams", title, session => StreamAsync(session, start, type, stop));
            }
        }
    }

    public IEnumerable<DerivedCase> OfSequence(SampleRequest request)
    {
        bool isEchoed = protocol.AnswerCarrier?.Frame.Sequence is not null || request.Command.Answer?.Sequence is not null;
        if (isEchoed && protocol.SequenceOf(request.Command) is { Min: { } min, Max: { } max } field)
        {
            decimal[] numbers = [max, min, min + decimal.Floor((max - min) * ShareOfRange)];
            yield return DerivedCase.Of(request, "sequence", Titles.Sequence.With(field.Name), session =>
                EchoAsync(session, request, numbers.Distinct())
            );
        }
    }

    private static async Task EchoAsync(IHostSession session, SampleRequest request, IEnumerable<decimal> numbers)
    {
        // The first is counted as usual, so that a silence after it is about the number.
        await request.ExpectReplyAsync(session).ConfigureAwait(false);
        foreach (decimal number in numbers)
        {
            await request.PrepareAsync(session).ConfigureAwait(false);
            session.PinSequence(number);
            try
            {
                await request.ExpectReplyAsync(session).ConfigureAwait(false);
            }
            catch (CaseEndedException failure) when (failure.IsSilence)
            {
                throw CaseEndedException.Inconclusive(Reasons.SequenceJump.With(number));
            }
        }
    }

    private string ClauseOf(RoutineDescriptor routine) =>
        protocol.Commands.First(command => setUps.Before(command).Contains(routine.Name)).Clause;

    private async Task StreamAsync(IHostSession session, SampleRequest start, TypeDescriptor type, CommandDescriptor stop)
    {
        Pattern[] frame = [new EventPattern(new MessagePattern(type, Fields: []))];
        await start.ExpectReplyAsync(session).ConfigureAwait(false);
        TimeSpan started = session.Elapsed();
        for (int heard = 0; heard < FramesOfAStream; heard++)
        {
            await session.ExpectAsync(frame, start.Where, start.Command.Timeout ?? LongestGap).ConfigureAwait(false);
        }

        // A stream that goes on shows within the time that those frames took.
        TimeSpan quiet = session.Elapsed() - started + session.Context.Timeout;
        SampleRequest closing = setUps.RequireSample(stop);
        await closing.ExpectReplyAsync(session).ConfigureAwait(false);
        await session.ExpectQuietAsync(quiet, closing.Where).ConfigureAwait(false);
    }
}
