using System.Globalization;
using Trame.Codecs;
using Trame.Commands;
using Trame.Conformance.Steps;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;
using Trame.Language.Operations;
using static Trame.Conformance.Values.ScriptValues;
using Operation = Trame.Language.Operations.Operation;

namespace Trame.Conformance.Scripting;

/// <summary>Gives each row of <see cref="OperationTable"/> its meaning in a scenario, on the code that formulas run on.</summary>
/// <param name="dialogue">The case under way.</param>
/// <param name="context">Its run.</param>
/// <param name="doubt">Hears why the case can no longer pass.</param>
internal sealed class Functions(IDialogue dialogue, ScriptContext context, Action<Fault> doubt)
{
    private const int MostDecimals = 28;

    public static Effect EffectOf(object? word) =>
        TextOf(word) switch
        {
            "read" => Effect.Read,
            "write" => Effect.Write,
            "destructive" => Effect.Destructive,
            _ => throw Wrong(Phrases.EffectWord, word),
        };

    public object? Apply(OperationInfo operation, object?[] operands)
    {
        for (int index = 0; index < operands.Length; index++)
        {
            if (operands[index] is null && operation.StopsAtAbsent(index))
            {
                return OfAbsent(operation);
            }
        }

        object? a = operands.ElementAtOrDefault(0);
        object? b = operands.ElementAtOrDefault(1);
        object? c = operands.ElementAtOrDefault(2);
        return Apply(operation.Operation, a, b, c);
    }

    private static string TextOf(object? value) => ScriptValues.Text(value);

    private static MessageValue? Decode(TypeDescriptor type, string bytes)
    {
        type.TryDecodeWhole(ScriptValues.Bytes(bytes).Span, out MessageValue? value);
        return value;
    }

    /// <summary>The mask's low byte goes on the checksum's last byte, and so on backwards.</summary>
    private static string Corrupt(MessageValue frame, int mask)
    {
        byte[] bytes = frame.Encode();
        if (ChecksumFinder.Locate(frame.Type, bytes) is not { } checksum)
        {
            throw CaseEndedException.Broken(Reasons.NoChecksum.With(frame.Type.Name));
        }

        for (int at = checksum.End.Value - 1; at >= checksum.Start.Value; at--)
        {
            bytes[at] ^= (byte)mask;
            mask >>= 8;
        }

        return new ByteString(bytes).ToText();
    }

    /// <summary>The value is the one that a formula gives. But a bound that was never tested, or a sum never made, is no pass.</summary>
    private bool? OfAbsent(OperationInfo operation)
    {
        if (operation.Reckons)
        {
            doubt(Reasons.ReckonedWithNone.With(operation.Name));
        }

        return operation.IsTest ? false : null;
    }

    // The switch has no default arm, so an operation that is added to the language and not here breaks the build.
#pragma warning disable CS8524
    private object? Apply(Operation operation, object? a, object? b, object? c) =>
        operation switch
        {
            // The evaluator settles these three itself, since they skip an operand.
            Operation.Or or Operation.And or Operation.Choose => throw new InvalidOperationException($"{operation} takes no values."),
            Operation.Reading or Operation.Shows => throw new InvalidOperationException($"{operation} waits for the operator."),
            Operation.Not => !Flag(a),
            Operation.Equal => AreEqual(a, b),
            Operation.NotEqual => !AreEqual(a, b),
            Operation.Less => Operators.Compare(a, b) < 0,
            Operation.LessOrEqual => Operators.Compare(a, b) <= 0,
            Operation.Greater => Operators.Compare(a, b) > 0,
            Operation.GreaterOrEqual => Operators.Compare(a, b) >= 0,
            Operation.Range => Operators.Range(Integer(a), Integer(b)),
            Operation.Index => Operators.Element(List(a), Whole(b)),

            Operation.Add => Operators.Add(a, b),
            Operation.Subtract => Operators.Subtract(a, b),
            Operation.Multiply => Operators.Multiply(a, b),
            Operation.Divide => Number(a) / Number(b),
            Operation.Remainder => Number(a) % Number(b),
            Operation.Negate => -Number(a),
            Operation.BitAnd => Formulas.And(Whole(a), Whole(b)),
            Operation.Abs => a is TimeSpan duration ? duration.Duration() : Formulas.Abs(Number(a)),
            Operation.Floor => Decimals.Floor(Number(a)),
            Operation.Round => Decimals.Round(Number(a), Integer(b, 0, MostDecimals)),
            Operation.Pow10 => Decimals.Pow10(Integer(a, -MostDecimals, MostDecimals)),

            Operation.Has => a is not null,
            Operation.Size => SequenceFunctions.Size(a),
            Operation.Contains => SequenceFunctions.Contains(a, b),
            Operation.StartsWith => Formulas.StartsWith(TextOf(a), TextOf(b)),
            Operation.Slice => SequenceFunctions.Slice(a, WholeOrNone(b), WholeOrNone(c)),
            Operation.Code => Formulas.Code(TextOf(a), Whole(b)),
            Operation.Split => SequenceFunctions.Split(TextOf(a), TextOf(b)),
            Operation.Join => SequenceFunctions.Join(List(a), TextOf(b)),
            Operation.Replace => TextOf(a).Replace(TextOf(b), TextOf(c), StringComparison.Ordinal),
            Operation.Repeat => SequenceFunctions.Repeat(TextOf(a), Integer(b)),
            Operation.Matches => SequenceFunctions.Matches(TextOf(a), TextOf(b)),
            Operation.Capture => SequenceFunctions.Capture(TextOf(a), TextOf(b)),

            Operation.ToText => TextOf(a),
            Operation.ToNumber => Decimals.FromText(TextOf(a)),
            Operation.ToMoment => ParseMoment(TextOf(a)),
            Operation.Digits => SequenceFunctions.Digits(Number(a), Integer(b)),
            Operation.Byte => ((char)Integer(a, byte.MinValue, byte.MaxValue)).ToString(),
            Operation.Format => Moment(a).ToString(TextOf(b), CultureInfo.InvariantCulture),
            Operation.Decode => Decode(Message(a).Type, TextOf(b)),
            Operation.Corrupt => Corrupt(Message(a), Integer(b)),

            Operation.Allowed => EffectOf(a) <= context.Allow,
            Operation.Available => IsAvailable(Message(a).Type),
            Operation.Elapsed => dialogue.Elapsed(),
            Operation.Timeout => context.Timeout,
            Operation.Proved => context.Proved.GetValueOrDefault(TextOf(a)),
            Operation.SoftwareParity => context.HasSoftwareParity,
            Operation.Rights => context.Cells.ToArray<object?>(),
            Operation.Roles => context.Descriptor.Roles.ToArray<object?>(),
        };
#pragma warning restore CS8524

    private bool IsAvailable(TypeDescriptor request) =>
        context.Descriptor.Commands.Any(command => command.Request == request && command.IsAvailable(dialogue.Settings));
}
