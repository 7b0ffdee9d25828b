using Trame.Generator.Emit.Codecs;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Protocols;

/// <summary>Writes the parts of descriptors that say how a conversation goes: answers and their rules, order, and delivery.</summary>
internal sealed class ConversationEmitter(ShortNames names)
{
    public void Describe(CommandModel command, Initializer facts)
    {
        // The runtime makes the list itself for one plain answer.
        if (command.HasChoiceOfAnswers || command.Answers.Any(answer => answer.Rules.Count > 0))
        {
            facts.SetList("Answers", command.Answers.Select(answer => Describe(command, answer)));
        }

        facts.SetText("After", command.After);
        facts.SetText("Until", command.Until);
        if (command.Streams is { } streamed)
        {
            facts.Set("Streams", names.DescriptorOf(streamed));
        }
    }

    public Fragment Describe(DeliveryModel delivery)
    {
        var facts = new Initializer();
        facts.SetList("Nak", delivery.Nak.Select(ConstantEmitter.ByteString));
        facts.SetList("Bid", delivery.Bid.Select(ConstantEmitter.ByteString));
        if (delivery.BidFrame is { } bid)
        {
            facts.Set("BidFrame", names.DescriptorOf(bid));
        }

        facts.SetList("Release", delivery.Release.Select(ConstantEmitter.ByteString));
        SetTime(facts, "Timeout", delivery.Timeout);
        SetTime(facts, "Pause", delivery.Pause);
        facts.SetText("Number", delivery.Number);
        if (delivery.First is { } first)
        {
            facts.Set("First", CSharp.Number(first));
        }

        if (delivery.End is { } end)
        {
            facts.Set("End", Fragment.Call("new", CSharp.String(end.Field), CSharp.String(end.More), CSharp.String(end.Last)));
        }

        facts.Set("Answers", $"Descriptors::AnswerDelivery.{delivery.Answers}");
        if (delivery.Clauses.Count > 0)
        {
            facts.Set("Clauses", "new Collections::Dictionary<string, string>" + Fragment.Braces(delivery.Clauses.Select(Entry)));
        }

        Fragment ack = "ack: " + Fragment.Collection(delivery.Ack.Select(ConstantEmitter.ByteString));
        return facts.After(Fragment.Call("new", ack, $"sendings: {delivery.Sendings}"));
    }

    private static Fragment Entry((string Line, string Clause) cited) => $"[{CSharp.String(cited.Line)}] = {CSharp.String(cited.Clause)}";

    private static void SetTime(Initializer facts, string property, TimeSpan? time)
    {
        if (time is { } given)
        {
            facts.Set(property, ConstantEmitter.Simple(new DurationConstant(given)));
        }
    }

    private Fragment Describe(CommandModel command, AnswerModel answer)
    {
        var facts = new Initializer();
        facts.SetFlag("IsRefusal", answer.IsRefusal);
        facts.SetList("Rules", answer.Rules.Select(rule => Describe(command, answer, rule)));
        return facts.After(Fragment.Call("new", names.DescriptorOf(answer.Type)));
    }

    private Fragment Describe(CommandModel command, AnswerModel answer, AnswerRule rule)
    {
        // The two fields that a rule reads are the parameters of its function.
        string condition = new FormulaEmitter(names.Names, access: field => field).Write(rule.Condition);
        Fragment function = Fragment.Spaced($"static ({AnswerRule.Request}, {AnswerRule.Answer}) =>", condition);
        string factory = $"Descriptors::AnswerRule.Of<{names.Of(command.Request.Ref)}, {names.Of(answer.Type)}>";
        return Fragment.Call(factory, CSharp.String(rule.Text), function);
    }
}
