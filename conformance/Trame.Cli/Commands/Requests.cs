using Trame.Descriptors;
using Trame.Text;

namespace Trame.Cli.Commands;

/// <summary>Turns the words after <c>trame send SPEC</c> into requests. All are checked before any is sent.</summary>
internal static class Requests
{
    public static List<ByteString> Parse(Protocol protocol, string[] arguments)
    {
        ProtocolDescriptor spec = protocol.Descriptor;
        List<TypeDescriptor> frames = spec.Commands.Count > 0 || spec.HasCustomProcedure ? [] : [.. spec.Types.Where(type => type.IsFrame)];
        TypeDescriptor? Named(string word) =>
            spec.Commands.FirstOrDefault(command => command.Name == word)?.Request ?? frames.Find(frame => frame.Name == word);
        bool IsFieldOf(TypeDescriptor type, string word) =>
            word.Contains('=', StringComparison.Ordinal) && (type.Fields.Count > 0 || Named(word) is null);

        var requests = new List<ByteString>();
        string[] words =
            frames is [var only] && Named(arguments[0]) is null && arguments[0].Split('=') is [var key, _, ..] && only.IndexOf(key) >= 0
                ? [only.Name, .. arguments]
            : arguments is [var line] && Named(line.Split(' ')[0]) is not null ? line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            : Rejoined(protocol, arguments, isName: word => Named(word) is not null);
        for (int i = 0; i < words.Length; i++)
        {
            if (Named(words[i]) is { } type)
            {
                string[] fields = [.. words.Skip(i + 1).TakeWhile(word => IsFieldOf(type, word))];
                requests.Add(Assignments.Encode(type, fields));
                i += fields.Length;
            }
            else
            {
                requests.Add(Bytes(words[i]));
                CheckFrame(frames, requests[^1]);
            }
        }

        return requests;
    }

    private static ByteString Bytes(string word) => ToolException.Guard(ExitCode.Failure, () => Notation.Parse(word));

    /// <summary>A command that was typed without quotes must not go out in pieces, of which the first could be a command of its own.</summary>
    private static string[] Rejoined(Protocol protocol, string[] words, Func<string, bool> isName)
    {
        bool IsCommand(string word) =>
            protocol.Identify(Bytes(word)) is not null && !word.Split(' ')[0].Contains('=', StringComparison.Ordinal);

        if (words.Length == 1 || protocol.Descriptor.Commands.Count == 0 || words.Any(isName) || words.All(IsCommand))
        {
            return words;
        }

        bool wasQuoted = words.Any(word => word.Contains(' ', StringComparison.Ordinal));
        return !wasQuoted && new[] { string.Join(' ', words), string.Concat(words) }.FirstOrDefault(IsCommand) is { } whole
            ? [whole]
            : throw ToolException.Usage(
                $"Argument {Array.FindIndex(words, word => !IsCommand(word)) + 1} of the commands is no command of {protocol.Descriptor.Name}, so nothing was sent. Put each command between quotes, or send an unknown one alone."
            );
    }

    private static void CheckFrame(List<TypeDescriptor> frames, ByteString request)
    {
        for (int at = 0; frames.Count > 0 && at < request.Length; )
        {
            DecodeResult result = FrameSet.TryDecodeAny(frames, request.Span[at..], isFinal: true, out _);
            at += result.IsSuccess
                ? result.Consumed
                : throw new ToolException(
                    ExitCode.Failure,
                    $"This is no frame, so nothing was sent: {result.At(at + result.Offset)}. Give its bytes as in <STX>12<ETX>, or a frame's name and FIELD=VALUE."
                );
        }
    }
}
