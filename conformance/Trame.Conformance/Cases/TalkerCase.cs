using Trame.Commands;
using Trame.Conformance.Sampling;
using Trame.Conformance.Steps;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;

namespace Trame.Conformance.Cases;

/// <summary>The case for a device that takes no commands and sends of its own accord.</summary>
internal static class TalkerCase
{
    private const int MostFrames = 5;

    public static IEnumerable<ConformanceCase> Of(ProtocolDescriptor protocol)
    {
        List<TypeDescriptor> frames = Samples.TalkerFrames(protocol);
        if (frames.Count == 0)
        {
            yield break;
        }

        yield return new ConformanceCase(protocol, frames[0].Clause, "derived.frames_heard", Titles.Talker)
        {
            Effect = Effect.Read,
            Body = new HostSteps(session => ListenAsync(session, frames)),
        };
    }

    private static async Task ListenAsync(IHostSession session, List<TypeDescriptor> frames)
    {
        var where = new Citation(frames[0].Clause);
        Pattern[] anyFrame = [.. frames.Select(frame => new MessagePattern(frame, Fields: []))];
        Pattern[] frameOrSilence = [.. anyFrame, OutcomePattern.Silence];

        // The run may have begun in the middle of a frame.
        await session.SkipToFrameAsync(new FrameSet(frames, default)).ConfigureAwait(false);
        await session.ExpectAsync(anyFrame, where).ConfigureAwait(false);

        // The spec does not say how often it talks, so one frame is enough.
        for (int heard = 1; heard < MostFrames; heard++)
        {
            Matched next = await session.ExpectAsync(frameOrSilence, where).ConfigureAwait(false);
            if (frameOrSilence[next.Index] == OutcomePattern.Silence)
            {
                return;
            }
        }
    }
}
