import { Controller, Get, Module } from '@nestjs/common';
import { Query, Resolver } from '@nestjs/graphql';
import { Public } from '@outlay/graphql-api';

// What a hurried author might write: only one of these has a word on who may call it.

@Resolver()
class CarelessResolver {
  @Query(() => String) unmarked() {
    return 'secret';
  }

  @Public()
  @Query(() => String)
  marked() {
    return 'open';
  }
}

@Controller()
class CarelessController {
  @Get('unmarked') unmarked() {
    return 'secret';
  }
}

@Module({ providers: [CarelessResolver], controllers: [CarelessController] })
export class CarelessModule {}
