using System.Buffers;
using System.Text;
using System.Text.Json;
using Trame.Cli.Errors;
using Trame.Commands;
using Trame.Conformance;
using Trame.Conformance.Formats;
using Trame.Descriptors;
using Trame.Privacy;

namespace Trame.Cli.Output;

/// <summary>Prints what came back for a request: as the device sent it unless it may hold a password, then field by field.</summary>
internal sealed class ReplyPrinter(ConformanceSuite suite, bool isJson)
{
    private Secrets _secrets = new(suite.Settings);

    /// <exception cref="ToolException">The answer is not what its command returns.</exception>
    public void Print(ByteString request, CommandDescriptor? command, Reply reply)
    {
        bool isWithheld = LearnSecrets(request, reply);
        reply = command?.Classify(reply) ?? reply;
        TypeDescriptor? type = command is { Answers: [] } ? null : suite.Protocol.AnswerType(request, reply.Data);
        bool hasFields = reply.Kind == ReplyKind.Data || command?.AnswerIn(reply.Data) is { IsRefusal: true };
        MessageValue? answer = null;
        DecodeResult result = hasFields && type is not null ? type.TryDecodeWhole(reply.Data.Span, out answer) : default;
        bool mayHoldSecret = isWithheld || (type?.HoldsSecret ?? HoldsSecret(reply.Data));
        string? text = reply.Data.Length == 0 || mayHoldSecret ? null : reply.Data.ToText();
        if (isJson)
        {
            PrintJson(json => WriteReply(json, reply.Kind, text, answer));
        }
        else
        {
            PrintText(LinesOf(reply.Kind, text, isWithheld: mayHoldSecret && answer is null), answer);
        }

        // The spec's own procedure has checked this already.
        if (suite.Protocol.Descriptor.HasCustomProcedure && command?.Misfit(request, reply.Data) is { } misfit)
        {
            throw new ToolException(ExitCode.Failure, _secrets.Mask($"The answer does not fit its request: {misfit}."));
        }

        if (reply.Kind != ReplyKind.Data || answer is not null || command is not { IsLenient: false })
        {
            return;
        }

        if (type is null)
        {
            throw new ToolException(ExitCode.Failure, $"{command.Name} is answered by \"done\" or \"refused\", and this is neither.");
        }

        string cause = mayHoldSecret ? $"{result.Field} is wrong" : result.ToString();
        throw new ToolException(ExitCode.Failure, _secrets.Mask($"The answer is no {type.Name}: {cause}."));
    }

    public void PrintEvent(MessageValue message)
    {
        _secrets.Learn(message);
        if (isJson)
        {
            PrintJson(json => new MessageJson(json, Mask).WriteEvent(message));
            return;
        }

        Terminal.Heading($"event {message.Type.Name}");
        PrintFields(message, indent: "  ");
    }

    private static string WordFor(ReplyKind kind) =>
        kind switch
        {
            ReplyKind.None => "sent",
            ReplyKind.Data => "answer",
            _ => kind.Word(),
        };

    private static string[] LinesOf(ReplyKind kind, string? text, bool isWithheld)
    {
        if (kind != ReplyKind.Data)
        {
            return [text is null ? WordFor(kind) : $"{WordFor(kind)} ({text})"];
        }

        if (isWithheld)
        {
            return ["an answer that is not shown, since it may hold passwords"];
        }

        return text?.Split(["\n\r", "\r\n"], StringSplitOptions.RemoveEmptyEntries) ?? [];
    }

    /// <returns>Whether the reply may hold secrets that could not be picked out.</returns>
    private bool LearnSecrets(ByteString request, Reply reply)
    {
        // A procedure in C# may take a mere name in one request for a secret, so that is not masked in the answers to the others.
        if (suite.Protocol.Descriptor.HasCustomProcedure)
        {
            _secrets = new Secrets(suite.Settings);
        }

        _secrets.Learn(suite.Protocol.SecretsIn(request));
        return Answers.Learn(suite.Protocol, request, reply, _secrets);
    }

    private bool HoldsSecret(ByteString reply)
    {
        DeviceOutput output = DeviceOutput.Of(suite.Protocol.Descriptor);
        return !output.Outcomes.Contains(reply) && output.TypeOf(reply)?.HoldsSecret == true;
    }

    private static void PrintJson(Action<Utf8JsonWriter> writeKeys)
    {
        var line = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(line, MessageJson.OneLine))
        {
            json.WriteStartObject();
            writeKeys(json);

            json.WriteEndObject();
        }

        Terminal.Line(Encoding.UTF8.GetString(line.WrittenSpan));
    }

    private void WriteReply(Utf8JsonWriter json, ReplyKind kind, string? text, MessageValue? answer)
    {
        json.WriteString("reply", WordFor(kind));
        json.WriteString("text", text is null ? null : Mask(text));
        if (answer is not null)
        {
            new MessageJson(json, Mask).Write(answer);
        }
    }

    /// <summary>For one string of the JSON. Masking the whole line would break it where a password is also a key or a number.</summary>
    private string Mask(string text) => _secrets.Find(text).Count == 0 ? text : _secrets.Mask(text);

    private void PrintText(string[] lines, MessageValue? answer)
    {
        Array.ForEach(lines, PrintMasked);
        if (answer is not null)
        {
            Terminal.Heading(answer.Type.Name);
            PrintFields(answer, indent: "  ");
        }
    }

    private void PrintFields(MessageValue message, string indent)
    {
        foreach ((FieldDescriptor field, object? value) in message.Type.Fields.Zip(message.Values))
        {
            if (!MessageJson.IsAbsent(value))
            {
                PrintField(field, value, indent);
            }
        }
    }

    private void PrintField(FieldDescriptor field, object? value, string indent)
    {
        switch (value)
        {
            case IReadOnlyList<object?> and [MessageValue, ..] messages:
                Terminal.Line($"{indent}{field.Name}:");
                foreach (object? element in messages)
                {
                    PrintMasked($"{indent}  {FieldText.Format(element)}");
                }

                break;
            case MessageValue inner:
                Terminal.Line($"{indent}{field.Name}:");
                PrintFields(inner, indent + "  ");
                break;
            default:
                PrintMasked($"{indent}{field.Name}: {FieldText.Format(field, value)}");
                break;
        }
    }

    private void PrintMasked(string line) => Terminal.Line(_secrets.Mask(line));
}
