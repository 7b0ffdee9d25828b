using System.Buffers;
using System.Text;
using System.Text.Json;
using Trame.Commands;
using Trame.Conformance;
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
        // A name in one LCR request may be no secret, so it is not masked in the answers to the others.
        _secrets = suite.Descriptor.HasCustomProcedure ? new(suite.Settings) : _secrets;
        _secrets.Learn(suite.Protocol.SecretsIn(request));
        bool isWithheld = Answers.Learn(suite.Protocol, request, reply, _secrets);
        reply = command?.Classify(reply) ?? reply;
        TypeDescriptor? type = command is { Answer: null } ? null : suite.Protocol.AnswerType(request);
        MessageValue? answer = null;
        DecodeResult result = reply.Kind == ReplyKind.Data && type is not null ? type.TryDecodeWhole(reply.Data.Span, out answer) : default;
        bool mayHoldSecret = isWithheld || type?.HoldsSecret == true || (type is null && HoldsSecret(reply.Data));
        string? text = reply.Data.Length == 0 || mayHoldSecret ? null : reply.Data.ToText();
        string kind = reply.Kind switch
        {
            ReplyKind.None => "sent",
            ReplyKind.Data => "answer",
            var other => other.Word(),
        };
        if (isJson)
        {
            PrintJson(kind, text, answer);
        }
        else
        {
            bool isData = reply.Kind == ReplyKind.Data;
            PrintText(isData ? null : kind, text, answer, isWithheld: isData && mayHoldSecret && answer is null);
        }

        if (reply.Kind == ReplyKind.Data && answer is null && command is { IsLenient: false })
        {
            throw new ToolException(
                ExitCode.Failure,
                type is null
                    ? $"{command.Name} is answered by \"done\" or \"refused\", and this is neither."
                    : _secrets.Mask($"The answer is no {type.Name}: {(mayHoldSecret ? $"{result.Field} is wrong" : result)}.")
            );
        }
    }

    private bool HoldsSecret(ByteString reply)
    {
        DeviceOutput output = DeviceOutput.Of(suite.Descriptor);
        return !output.Outcomes.Contains(reply) && output.TypeOf(reply)?.HoldsSecret == true;
    }

    private void PrintJson(string kind, string? text, MessageValue? answer)
    {
        var line = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(line, MessageJson.OneLine))
        {
            json.WriteStartObject();
            json.WriteString("reply", kind);
            json.WriteString("text", text is null ? null : Mask(text));
            if (answer is not null)
            {
                new MessageJson(json, Mask).Write(answer);
            }

            json.WriteEndObject();
        }

        Terminal.Line(Encoding.UTF8.GetString(line.WrittenSpan));
    }

    /// <summary>For one string of the JSON. Masking the whole line would break it where a password is also a key or a number.</summary>
    private string Mask(string text) => _secrets.Find(text).Count == 0 ? text : _secrets.Mask(text);

    private void PrintText(string? outcome, string? text, MessageValue? answer, bool isWithheld)
    {
        IEnumerable<string> lines =
            outcome is not null ? [text is null ? outcome : $"{outcome} ({text})"]
            : isWithheld ? ["an answer that is not shown, since it may hold passwords"]
            : text?.Split(["\n\r", "\r\n"], StringSplitOptions.RemoveEmptyEntries) ?? [];
        lines.Select(_secrets.Mask).ToList().ForEach(Terminal.Line);
        if (answer is not null)
        {
            Terminal.Heading(answer.Type.Name);
            PrintFields(answer, "  ");
        }
    }

    private void PrintFields(MessageValue message, string indent)
    {
        foreach (
            (FieldDescriptor field, object? value) in message
                .Type.Fields.Zip(message.Values)
                .Where(pair => pair.Second is not (null or IReadOnlyList<object?> { Count: 0 }))
        )
        {
            if (value is IReadOnlyList<object?> and [MessageValue, ..] list)
            {
                Terminal.Line($"{indent}{field.Name}:");
                list.ToList().ForEach(element => Terminal.Line(_secrets.Mask($"{indent}  {FieldText.Format(element)}")));
            }
            else if (value is MessageValue inner)
            {
                Terminal.Line($"{indent}{field.Name}:");
                PrintFields(inner, indent + "  ");
            }
            else
            {
                Terminal.Line(_secrets.Mask($"{indent}{field.Name}: {FieldText.Format(field, value)}"));
            }
        }
    }
}
