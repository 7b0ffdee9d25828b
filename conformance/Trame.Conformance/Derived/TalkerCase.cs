using Trame.Commands;
using Trame.Conformance.Running;
using Trame.Descriptors;

namespace Trame.Conformance.Derived;

/// <summary>The case for a device that takes no commands and sends of its own accord.</summary>
internal static class TalkerCase
{
    private const int Frames = 5;

    public static IEnumerable<TypeDescriptor> FramesOf(ProtocolDescriptor protocol) =>
        protocol.Commands.Count > 0 ? [] : protocol.Types.Where(type => type is { IsFrame: true, From: Sender.Device });

    public static IEnumerable<ConformanceCase> Of(ProtocolDescriptor protocol)
    {
        List<TypeDescriptor> frames = [.. FramesOf(protocol)];
        return frames.Count == 0
            ? []
            :
            [
                new(protocol, frames[0].Clause, "derived.frames_heard", "The device sends well-formed frames, and nothing else.")
                {
                    Effect = Effect.Read,
                    Dialogue = session => ListenAsync(session, frames),
                },
            ];
    }

    private static async Task ListenAsync(Session session, List<TypeDescriptor> frames)
    {
        var set = new FrameSet(frames, default);
        var where = new Citation(frames[0].Clause);

        // The run may have begun in the middle of a frame.
        for (int skipped = 0; skipped < set.MaxLength && set.TryDecode(session.Link.Pending.Span, out _) is { IsSuccess: false } result; )
        {
            if (result.Status == DecodeStatus.Invalid)
            {
                session.Link.Pending.Skip(1);
                skipped++;
            }
            else if (!await session.Link.FetchAsync(session.Bench.Timeout, session.CancellationToken).ConfigureAwait(false))
            {
                break;
            }
        }

        for (int heard = 0; heard < Frames; heard++)
        {
            Pattern[] patterns =
            [
                .. frames.Select(frame => new MessagePattern(frame, [])),
                .. heard == 0 ? [] : new[] { OutcomePattern.Silence },
            ];
            if ((await session.ExpectAsync(patterns, where).ConfigureAwait(false)).Index == frames.Count)
            {
                return;
            }
        }
    }
}
