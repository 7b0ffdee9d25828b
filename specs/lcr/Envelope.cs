using Trame.Specs.Nfp99302;

namespace Trame.Specs.Lcr;

/// <summary>A question taken apart: the command itself, and what any command may come with.</summary>
/// <param name="Command">The command with its own parameters.</param>
/// <param name="Names">The identifier, the password, both or neither; null when the question has no identification.</param>
/// <param name="IsDatagram">Whether the identification stands before the command.</param>
/// <param name="WantsAnswer">False with R=N.</param>
internal sealed record Envelope(ByteString Command, IReadOnlyList<string>? Names, bool IsDatagram, bool WantsAnswer)
{
    public bool IsJoker => Names is [LcrProtocol.Everyone];

    /// <summary>A direct identification is a command of its own, and comes out as it went in.</summary>
    public static Envelope? Open(ByteString question)
    {
        bool isDatagram = Datagram.TryDecode(question.Span, out Datagram datagram).IsSuccess && datagram.Command.Count > 0;
        ReadOnlySpan<byte> inner = isDatagram ? new QuestionWords(datagram.Command).Encode() : question.Span;
        DecodeResult result = Question.TryDecode(inner, out Question parts);
        Question bare = parts with { Id = null, BareId = null, Response = null };
        if (!result.IsSuccess || bare.Validate().Count > 0)
        {
            return null;
        }

        IReadOnlyList<string>? namesBefore = isDatagram ? datagram.Names : null;
        return new Envelope(bare.Encode(), NamesAmongParameters(parts) ?? namesBefore, isDatagram, parts.Response != Response.Acknowledge);
    }

    /// <summary>Never the command or the names, which may hold passwords.</summary>
    public override string ToString() => nameof(Envelope);

    private static IReadOnlyList<string>? NamesAmongParameters(Question question)
    {
        if (question.Id is not { } id)
        {
            return question.BareId is null ? null : [];
        }

        string?[] names = [id.First, id.Second];
        return [.. names.OfType<string>().Where(name => name.Length > 0)];
    }
}
