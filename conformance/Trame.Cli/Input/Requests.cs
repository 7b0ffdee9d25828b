using Trame.Cli.Errors;
using Trame.Commands;
using Trame.Descriptors;
using Trame.Text;

namespace Trame.Cli.Input;

/// <summary>Turns the words after <c>trame send SPEC</c> into requests. All are checked before any is sent.</summary>
internal sealed class Requests(Protocol protocol)
{
    private readonly ProtocolDescriptor _spec = protocol.Descriptor;

    /// <summary>What can be sent in a protocol without commands.</summary>
    private readonly List<TypeDescriptor> _frames = BareFramesOf(protocol.Descriptor);

    public List<ByteString> Parse(string[] arguments)
    {
        var requests = new List<ByteString>();
        string[] words = WordsOf(arguments);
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
                requests.Add(Unwrapped(Bytes(words[i])));
                CheckFrames(requests[^1]);
            }
        }

        return requests;
    }

    private static List<TypeDescriptor> BareFramesOf(ProtocolDescriptor spec) =>
        spec.Commands.Count > 0 || spec.HasCustomProcedure ? [] : [.. spec.Types.Where(type => type.IsFrame)];

    private static ByteString Bytes(string word) => ToolException.Guard(ExitCode.Failure, () => Notation.Parse(word));

    private static bool IsAssignment(string word) => word.Contains('=', StringComparison.Ordinal);

    private static string FirstWord(string line) => line.Split(' ')[0];

    private TypeDescriptor? Named(string word) =>
        _spec.Commands.FirstOrDefault(command => command.Name == word)?.Request ?? _frames.Find(frame => frame.Name == word);

    private bool IsName(string word) => Named(word) is not null;

    private bool IsFieldOf(TypeDescriptor type, string word) => IsAssignment(word) && (type.Fields.Count > 0 || !IsName(word));

    private bool IsCommand(string word) => protocol.Identify(Bytes(word)) is not null && !IsAssignment(FirstWord(word));

    private string[] WordsOf(string[] arguments)
    {
        // Where there is only one frame, its name may be left out.
        string first = arguments[0];
        if (_frames is [var only] && !IsName(first) && IsAssignment(first) && only.IndexOf(first.Split('=')[0]) >= 0)
        {
            return [only.Name, .. arguments];
        }

        // A name and its fields may come between one pair of quotes.
        if (arguments.Length == 1 && IsName(FirstWord(first)))
        {
            return first.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        }

        bool standApart = arguments.Length == 1 || _spec.Commands.Count == 0 || arguments.Any(IsName) || arguments.All(IsCommand);
        return standApart ? arguments : [Rejoined(arguments)];
    }

    /// <summary>A command that was typed without quotes must not go out in pieces, of which the first could be a command too.</summary>
    private string Rejoined(string[] words)
    {
        bool wasQuoted = words.Any(word => word.Contains(' ', StringComparison.Ordinal));
        string[] candidates = wasQuoted ? [] : [string.Join(' ', words), string.Concat(words)];
        if (candidates.FirstOrDefault(IsCommand) is { } whole)
        {
            return whole;
        }

        // The word itself is not quoted, since it may be a password.
        int position = Array.FindIndex(words, word => !IsCommand(word)) + 1;
        throw ToolException.Usage(
            $"Argument {position} of the commands is no command of {_spec.Name}, so nothing was sent. "
                + "Put each command between quotes, or send an unknown one alone."
        );
    }

    /// <summary>A manual prints whole frames, so a command may be typed in its carrier.</summary>
    private ByteString Unwrapped(ByteString typed)
    {
        bool mayBeFrame = protocol.Identify(typed) is null && !_spec.HasCustomProcedure;

        // A carrier with other fields is left alone, since the settings would replace its address.
        return mayBeFrame && _spec.RequestCarrier?.Frame.ValueOf(typed) is { Values: [var content] } ? Carriage.ContentOf(content) : typed;
    }

    private void CheckFrames(ByteString request)
    {
        int at = 0;
        while (_frames.Count > 0 && at < request.Length)
        {
            DecodeResult result = FrameSet.TryDecodeAny(_frames, request.Span[at..], isFinal: true, out _);
            if (!result.IsSuccess)
            {
                DecodeResult inRequest = result.At(at + result.Offset);
                const string Advice = "Give its bytes as in <STX>12<ETX>, or a frame's name and FIELD=VALUE.";
                throw new ToolException(ExitCode.Failure, $"This is no frame, so nothing was sent: {inRequest}. {Advice}");
            }

            at += result.Consumed;
        }
    }
}
